import { expect, test } from 'nsweb/testing';
import { appOf, writeApp } from '../support/apps.ts';
import { tryBuild } from '../support/build.ts';

for (const mode of ['dev', 'build']) {
  test.describe(mode, () => {
    test.use({
      mode,
      ...appOf({
        'app/main-page.xml': '<Page><Label loaded="onLoaded" /></Page>',
        'app/main-page.js': `let text;
          try { text = require('gone').text; } catch { text = 'did without'; }
          exports.onLoaded = ({ object }) => (object.text = text);`,
      }),
    });

    test('a missing package that is required in a try block is left to the catch', async ({ app }) => {
      await expect(app.view('did without')).toBeVisible();
    });
  });
}

const UNGUARDED = {
  'in the catch': "try { start(); } catch { require('gone'); }",
  'with no catch': "try { require('gone'); } finally {}",
  'in a function that runs later': "try { exports.load = () => require('gone'); } catch {}",
  'a second time': "try { require('gone'); } catch {} require('gone');",
};

for (const [name, script] of Object.entries(UNGUARDED)) {
  test(`a missing package that is required ${name} stops a build`, async () => {
    const { code, stderr } = await tryBuild(writeApp({ 'app/main-page.js': script }));
    expect(stderr).toMatch(/^app\/main-page\.js:1: The package gone is not installed/);
    expect(code).toBe(1);
  });
}
