// Files as editors and other systems save them.
import { expect, test } from 'nsweb/testing';
import { appOf, writeApp } from '../support/apps.ts';
import { tryBuild } from '../support/build.ts';
import { solidPng } from '../support/png.ts';

const BOM = '\ufeff';
const utf16 = (text) => Buffer.from(BOM + text, 'utf16le');

test.use({
  mode: 'build',
  ...appOf({
    'package.json': `${BOM}{\r\n"main": "app/app.js", "dependencies": { "@nativescript/core": "*" }\r\n}`,
    'app/main-page.xml': utf16(`<Page loaded="onLoaded" xmlns:own="parts">\r\n<StackLayout>\r\n
      <Label text="日本語" /><Label text="{{ word }}" class="é" /><own:legacy /><Image src="~/LOGO.png" stretch="none" />
      <Image src="~/sharp@3x.png" stretch="none" horizontalAlignment="left" id="sharp" />
      </StackLayout>\r\n</Page>`),
    'app/main-page.ts': utf16(
      `import { Observable } from 'data/Observable';\r\nimport { word } from './Words';\r\n
      export const onLoaded = ({ object }) => (object.bindingContext = Object.assign(new Observable(), { word }));`,
    ).swap16(),
    'app/words.js': `${BOM}exports.word = process.env.WORD + require('./deep.json').flat(Infinity).length;\r\n`,
    'app/deep.json': `${'['.repeat(127)}"[\\"["${']'.repeat(127)}`,
    '.env': 'A=1\r\n  \r\n\t# A comment\r\nWORD=ü\r\n',
    'nsweb.config.js': utf16("module.exports = { description: 'Saved wide' };"),
    'app/parts/legacy.xml': Buffer.from(
      '<?xml version="1.0" encoding="ISO-8859-1"?><Label text="café" />',
      'latin1',
    ),
    'app/app.android.css': utf16("@import './app.css';\r\nLabel { font-size: 21 }"),
    'app/app.css': Buffer.from('@charset "windows-1252";\n.é { color: rgb(1, 2, 3) }', 'latin1'),
    'app/logo.png': solidPng(9, 9),
    'app/sharp@3x.png': solidPng(90, 60),
  }),
});

test("byte-order marks, CRLF, UTF-16, declared encodings and wrong letter case give the clean files' result", async ({
  app,
}) => {
  for (const text of ['日本語', 'café']) await expect(app.view(text)).toHaveCSS('font-size', '21px');
  await expect(app.view('ü1')).toHaveCSS('color', 'rgb(1, 2, 3)');
  expect(await app.property(app.view({ type: 'Image' }).first(), 'imageSource.width')).toBe(9);
  await expect(app.page.locator('meta[name=description]')).toHaveAttribute('content', 'Saved wide');
  expect(app.warnings).toEqual([]);
});

test('an image named @3x has three pixels to a dip', async ({ app }) => {
  expect(await app.view({ id: 'sharp' }).boundingBox()).toMatchObject({ width: 30, height: 20 });
});

const REFUSED = {
  'an undeclared legacy encoding': [
    { 'app/main-page.xml': Buffer.from('<Page>\n<Label text="café" /></Page>', 'latin1') },
    /main-page\.xml.*UTF-8/,
  ],
  'a page named in the wrong case': [
    { 'app/app-root.xml': '<Frame defaultPage="Main-Page" />' },
    /main-page\.xml differs in letter case/,
  ],
  'empty markup': [{ 'app/main-page.xml': '' }, /main-page\.xml:1: This file has no element/],
  'markup nested too deep': [{ 'app/main-page.xml': '<Page>'.repeat(201) }, /nested more than 200 deep/],
  'JSON nested too deep': [
    { 'app/main-page.js': "require('./data.json')", 'app/data.json': '['.repeat(128) + ']'.repeat(128) },
    /data\.json:1: This JSON is nested more than 127 deep/,
  ],
  'a Sass loop without end': [
    { 'app/app.scss': '\n@while true { $a: 1 }' },
    /app\.scss:2: .*more than 200,000 turns/,
  ],
  'markup too large': [{ 'app/main-page.xml': ' '.repeat(2_000_001) }, /more than 2,000,000 characters/],
};

for (const [name, [files, message]] of Object.entries(REFUSED)) {
  test(`${name} is refused with its cause`, async () => {
    expect(await tryBuild(writeApp(files))).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(message),
    });
  });
}
