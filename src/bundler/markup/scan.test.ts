import { expect, test } from '@playwright/test';
import { scanMarkup } from './scan.ts';

test('accepts what core accepts, and tells where each element is', () => {
  const source = `<?xml version="1.0"?>\n<!-- <Gone> -->\n<Page>\r\n<Label text="{{ a < b && c > 'd' }}"\n id='x'/><![CDATA[<]]>\n</Page >`;
  expect(scanMarkup(source, 'a.xml')).toMatchObject([
    { name: 'Page', line: 3 },
    {
      name: 'Label',
      line: 4,
      attributes: { text: "{{ a < b && c > 'd' }}", id: 'x' },
      parent: { name: 'Page' },
    },
  ]);
});

for (const [source, message] of [
  ['<Page>\n<Label text=a />\n</Page>', 'a.xml:2: The tag <Label> is malformed'],
  ['<Page>\n<Label text="a />\n</Page>', 'a.xml:2: The tag <Label> is malformed'],
  ['<Page />\n</Page>', 'a.xml:2: </Page> closes nothing'],
  ['\n<Page>', 'a.xml:2: <Page> is never closed'],
  ['<Page>\n<!-- <Label />', 'a.xml:2: This comment never ends'],
  ['<Page>\n1 < 2</Page>', 'a.xml:2: A "<" here starts no element'],
]) {
  test(`refuses ${JSON.stringify(source)}`, () => expect(() => scanMarkup(source, 'a.xml')).toThrow(message));
}
