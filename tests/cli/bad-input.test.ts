import { expect, test } from '@playwright/test';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { nsweb, writeApp } from '../support/apps.ts';
import { tryBuild } from '../support/build.ts';

const withDependencies = (dependencies) =>
  JSON.stringify({ main: 'app/app.js', dependencies: { '@nativescript/core': '*', ...dependencies } });

/** One line, so no stack. */
function expectRefusal({ code, stderr }, message) {
  expect(stderr.trim().split('\n')).toEqual([expect.stringMatching(message)]);
  expect(code).toBe(1);
}

const CANNOT_START = {
  'no package.json': [
    { 'package.json': null },
    /no NativeScript app in .*: it has no package\.json\. Give the folder/,
  ],
  'another kind of project': [{ 'package.json': '{}' }, /does not list @nativescript\/core/],
  'a broken package.json': [
    { 'package.json': '{\n"main": "a",\n}' },
    /^package\.json:3: This is not valid JSON/,
  ],
  'a tsconfig.json that extends a missing file': [
    { 'tsconfig.json': '{ "extends": "../base.json" }' },
    /^tsconfig\.json: .*base\.json.*install what it extends/,
  ],
  'a missing entry': [{ 'app/app.js': null }, /entry, app\/app\.js, does not exist.*correct "main"/],
  'dependencies not installed': [
    { 'package.json': withDependencies({ '@nativescript/theme': '3' }) },
    /@nativescript\/theme is listed in package\.json but not installed\. Run "npm install"/,
  ],
};

for (const [name, [files, message]] of Object.entries(CANNOT_START)) {
  test(`${name} is refused`, async () => expectRefusal(await tryBuild(writeApp(files)), message));
}

const CANNOT_BUILD = {
  'malformed markup': [
    { 'app/main-page.xml': '<Page>\n<Label>\n</Page>' },
    /^app\/main-page\.xml:3: Found <\/Page> where <Label> of line 2 is still open/,
  ],
  'a missing page': [
    { 'app/main-page.xml': null },
    /^app\/app-root\.xml:1: The page "main-page" does not exist\. Create app\/main-page\.xml/,
  ],
  'a missing root page': [
    { 'app/app-root.xml': null },
    /^app\/app\.js:1: The page "app-root" does not exist/,
  ],
  'a missing import': [
    { 'app/main-page.js': "\nrequire('./gone');" },
    /^app\/main-page\.js:2: The file "\.\/gone" does not exist/,
  ],
  'a syntax error': [{ 'app/main-page.ts': '\nconst = 1;' }, /^app\/main-page\.ts:2(:\d+)?: .*Fix/],
  'broken CSS': [{ 'app/app.css': '\nLabel { color: red;' }, /^app\/app\.css:2: This is not valid CSS/],
  'a missing stylesheet': [
    { 'app/app.css': "\n@import './gone.css';" },
    /^app\/app\.css:2: The stylesheet "\.\/gone\.css" does not exist/,
  ],
  'broken Sass': [
    { 'app/app.scss': "@import 'part';", 'app/_part.scss': '\nLabel { color: $gone; }' },
    /^app\/_part\.scss:2: .*Undefined variable/,
  ],
};

for (const [name, [files, message]] of Object.entries(CANNOT_BUILD)) {
  test(`build refuses ${name}`, async () => expectRefusal(await tryBuild(writeApp(files)), message));
}

test('the commands print a refusal as one line, and exit with 1', async () => {
  for (const [command, [files, message]] of [
    ['dev', CANNOT_START['a missing entry']],
    ['build', CANNOT_BUILD['a syntax error']],
  ])
    expectRefusal(await nsweb(command, writeApp(files)), message);
});

test('a fault in a file that nothing names is told, and does not stop a build', async () => {
  const { code, stderr } = await tryBuild(
    writeApp({ 'app/draft.xml': '<Page>', 'app/old.js': "require('./gone');" }),
  );
  expect(stderr).toMatch(/app\/draft\.xml:1: <Page> is never closed.*the build goes on/);
  expect(stderr).toMatch(/app\/old\.js:1: The file "\.\/gone" does not exist.*the build goes on/);
  expect(code).toBe(0);
});

test('a port in use is refused', async () => {
  const squatter = createServer();
  await new Promise((resolve) => squatter.listen(0, '127.0.0.1', resolve));
  const { port } = squatter.address();
  const result = await nsweb('dev', writeApp(), '--port', String(port));
  squatter.close();
  expectRefusal(result, new RegExp(`^Port ${port} is in use\\..*--port`));
});

test('wrong arguments are refused', async () => {
  expectRefusal(await nsweb('serve'), /no command "serve"\. Use dev, build, preview/);
  expectRefusal(await nsweb('dev', '--out', 'x'), /has no option --out\. It takes --port/);
  expectRefusal(await nsweb('build', '--out'), /--out needs a value/);
  expectRefusal(await nsweb('dev', 'my', 'app'), /takes one folder/);
  expectRefusal(await nsweb('dev', '--port', '80a'), /"80a" is not a port/);
  expectRefusal(await nsweb('build', '--look', 'windows'), /no look "windows"\. Use android or ios/);
  expectRefusal(await nsweb('preview', join(writeApp(), 'app')), /no site in .*Run "nsweb build" first/);
});

test('--help and --version answer', async () => {
  expect(await nsweb('--help')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('nsweb dev [dir] [--port N]'),
  });
  expect(await nsweb('--version')).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/),
  });
});
