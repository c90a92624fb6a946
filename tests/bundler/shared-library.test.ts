// A library beside the app, as in a monorepo, which leaves it to the app to install what it imports.
import { expect, test } from 'nsweb/testing';
import { join } from 'node:path';
import { nsweb, writeApp, writeFiles } from '../support/apps.ts';

function writeWorkspace(library) {
  const folder = join(writeApp(), 'phone');
  writeFiles(folder, {
    'package.json': JSON.stringify({
      main: 'app/app.js',
      dependencies: { '@nativescript/core': '*', words: '1' },
    }),
    'tsconfig.json': '{ "compilerOptions": { "paths": { "library": ["../library/index.ts"] } } }',
    'app/app.js': `import { Application, Label } from '@nativescript/core';
      import { text } from 'library';
      Application.run({ create: () => Object.assign(new Label(), { text }) });`,
    'node_modules/words/package.json': '{ "name": "words", "type": "module", "main": "index.js" }',
    'node_modules/words/index.js': "export const first = 'shared';",
    'node_modules/words/more.js': "export const second = 'words';",
    '../library/index.ts': library,
  });
  return folder;
}

for (const mode of ['dev', 'build']) {
  test.describe(mode, () => {
    test.use({
      mode,
      // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
      appDir: ({}, use) =>
        use(
          writeWorkspace(`import { first } from 'words';
            import { second } from 'words/more';
            export const text = first + ' ' + second;`),
        ),
    });

    test("a library outside the app finds the app's packages", async ({ app }) => {
      await expect(app.view('shared words')).toBeVisible();
      expect(app.warnings).toEqual([]);
    });
  });
}

test('a package that such a library needs and nobody installed is named', async () => {
  const { code, stderr } = await nsweb('build', writeWorkspace("\nexport { text } from 'gone';"));
  expect(stderr).toMatch(
    /^\.\.\/library\/index\.ts:2: The package gone is not installed\. Run "npm install gone"/,
  );
  expect(code).toBe(1);
});
