import { expect, test } from 'nsweb/testing';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, serve, writeApp, writeFiles } from '../support/apps.ts';
import { linkDependencies } from '../support/templates.ts';

const pageSaying = (text) => `<Page><Label text="${text}" /></Page>`;
const RELOAD = { timeout: 30_000 };

test('saving shows the change, and an error shows over the page until it is fixed', async ({ page }) => {
  test.slow();
  const app = writeApp({ 'app/app.css': '', 'app/main-page.js': '', 'app/main-page.xml': '<Page>\n<Label>' });
  const server = await serve(['dev', app]);
  const overlay = page.locator('.ns-error-overlay, vite-error-overlay');
  try {
    const [error] = await Promise.all([page.waitForEvent('pageerror'), page.goto(server.url)]);
    await expect(overlay).toContainText('app/main-page.xml:2: <Label> is never closed. Add </Label>.');
    // Once source maps have loaded, the overlay quotes no code: what threw is not what the user wrote.
    await page.evaluate((stack) => globalThis.__nswebTrace(stack), error.stack);
    await expect(overlay.locator('.ns-error-trace')).toBeEmpty();
    expect(server.output()).toContain('app/main-page.xml:2: <Label> is never closed.');

    writeFiles(app, { 'app/main-page.xml': pageSaying('Fixed') });
    await expect(page.getByText('Fixed')).toBeVisible(RELOAD);
    await expect(overlay).toHaveCount(0);

    writeFiles(app, { 'app/app.css': 'Label { color: rgb(1, 2, 3) }' });
    await expect(page.getByText('Fixed')).toHaveCSS('color', 'rgb(1, 2, 3)', RELOAD);

    writeFiles(app, { 'app/main-page.js': 'const = 1;' });
    await expect(overlay).toContainText('main-page.js', RELOAD);
    writeFiles(app, { 'app/main-page.js': 'globalThis.runsAgain = true;' });
    await page.waitForFunction(() => globalThis.runsAgain);
    await expect(overlay).toHaveCount(0);

    writeFiles(app, { 'app/app-root.xml': '<Frame defaultPage="new-page" />' });
    await expect(overlay).toContainText('The page "new-page" does not exist', RELOAD);
    writeFiles(app, { 'app/new-page.xml': pageSaying('A new file') });
    await expect(page.getByText('A new file')).toBeVisible(RELOAD);

    expect(readdirSync(app, { recursive: true }).toSorted()).toEqual([
      'app',
      'app/app-root.xml',
      'app/app.css',
      'app/app.js',
      'app/main-page.js',
      'app/main-page.xml',
      'app/new-page.xml',
      'package.json',
    ]);
  } finally {
    server.stop();
  }
});

test('the server listens on loopback, and serves nothing but the app', async ({ request }) => {
  const app = writeApp({ '.env': 'KEY=kept-secret', 'notes.txt': 'kept-secret' });
  const server = await serve(['dev', app]);
  try {
    expect(server.url).toContain('//127.0.0.1:');
    expect(await (await request.get(server.url)).text()).toContain('<title>sample</title>');
    for (const path of ['.env', '.env?raw', 'notes.txt', `@fs${app}/notes.txt`]) {
      expect(await (await request.get(server.url + path)).text()).not.toContain('kept-secret');
    }
  } finally {
    server.stop();
  }
});

test('nsweb/vite runs the app under plain Vite', async ({ page }) => {
  const app = writeApp({
    'vite.config.mjs': `import nsweb from ${JSON.stringify(import.meta.resolve('nsweb/vite'))};
      export default { plugins: [nsweb({ look: 'ios' })] };`,
  });
  linkDependencies(app);
  const server = await serve([app, '--configLoader', 'native'], {
    command: join(ROOT, 'node_modules/vite/bin/vite.js'),
    env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: '1' },
  });
  try {
    await page.goto(server.url);
    await expect(page.getByText('Hello')).toHaveCSS('font-size', '17px', RELOAD);
  } finally {
    server.stop();
  }
});
