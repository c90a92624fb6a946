import { expect, test } from '@playwright/test';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { androidColor } from './android-values.ts';
import { plistValue } from './native-resources.ts';

function resourcesOf(files) {
  const resourcesDir = test.info().outputPath();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(resourcesDir, name)), { recursive: true });
    writeFileSync(join(resourcesDir, name), content);
  }
  return { resourcesDir };
}

for (const encoding of ['utf8', 'utf16le'] as const) {
  test(`resources are read from ${encoding} with a byte-order mark`, () => {
    const saved = (xml) => Buffer.from(`\ufeff<?xml version="1.0"?>\r\n${xml}`, encoding);
    const resources = resourcesOf({
      'iOS/Info.plist': saved(
        '<plist><dict><!-- <key>A</key><string>old</string> --><key>A</key><string>Café &amp; thé</string></dict></plist>',
      ),
      'Android/values/colors.xml': saved("<resources><color name='brand'> #FF3080C0 </color></resources>"),
    });
    expect(plistValue(resources, 'A')).toBe('Café & thé');
    expect(androidColor(resources, '@color/brand')).toBe('#3080c0');
  });
}

test('a file that is not XML is named once, and the others are still read', () => {
  const resources = resourcesOf({
    'Android/values/broken.xml': '<resources>\n<color name="a">#111</resources>',
    'Android/values/colors.xml': '<resources><color name="b">#123</color></resources>',
  });
  const { warn } = console;
  const warnings: string[] = [];
  console.warn = (text) => warnings.push(text);
  const colors = ['a', 'b'].map((name) => androidColor(resources, `@color/${name}`));
  console.warn = warn;
  expect(colors).toEqual([undefined, '#112233']);
  expect(warnings).toEqual([expect.stringMatching(/broken\.xml cannot be read.*line 2/)]);
});
