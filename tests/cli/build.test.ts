import { expect, test } from 'nsweb/testing';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { nsweb, serve, writeApp, writeFiles } from '../support/apps.ts';

function contentsOf(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  return Object.fromEntries(
    files.map(({ parentPath, name }) => [
      join(parentPath, name),
      readFileSync(join(parentPath, name), 'base64'),
    ]),
  );
}

test("a build replaces its own files, keeps the user's, and leaves all as it was if it fails", async ({
  page,
}) => {
  const app = writeApp();
  const site = join(app, 'platforms/web');
  const source = contentsOf(join(app, 'app'));
  expect(await nsweb('build', app)).toMatchObject({ code: 0, stderr: '' });
  expect(contentsOf(join(app, 'app'))).toEqual(source);
  writeFiles(site, { CNAME: 'example.test' });
  const first = contentsOf(site);

  writeFiles(app, { 'app/main-page.xml': '<Page>' });
  expect((await nsweb('build', app)).code).toBe(1);
  expect(contentsOf(site)).toEqual(first);

  writeFiles(app, { 'app/main-page.xml': '<Page><Label text="Second" /></Page>' });
  expect((await nsweb('build', app, '--base', '/deep/path')).code).toBe(0);
  expect(Object.keys(contentsOf(site))).toHaveLength(Object.keys(first).length);
  expect(readFileSync(join(site, 'CNAME'), 'utf8')).toBe('example.test');

  const server = await serve(['preview', app]);
  try {
    expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/deep\/path\/$/);
    await page.goto(server.url);
    await expect(page.getByText('Second')).toBeVisible();
  } finally {
    server.stop();
  }
});

test('a build refuses a folder that it did not make, and the source folder', async () => {
  const app = writeApp({ 'photos/holiday.txt': 'precious' });
  const before = contentsOf(app);
  for (const [out, message] of [
    ['photos', 'did not write'],
    ['.', 'did not write'],
    ['app/site', "inside the app's source"],
    ['package.json', 'is a file'],
  ]) {
    expect(await nsweb('build', app, '--out', join(app, out))).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(message),
    });
  }
  expect(contentsOf(app)).toEqual(before);
});
