import { solidPng } from '../support/png.ts';
import { expect, test } from './support.ts';

test('the image picker gives each chosen file an asset and a path, and says why it gives none', async ({
  app,
  page,
  show,
}) => {
  await show('<Button id="pick" text="Pick" />');
  await page.evaluate(() =>
    byId('pick').on('tap', () => {
      const describe = async ({ asset, path, filename, filesize }) => {
        const { width } = await ns.ImageSource.fromAsset(asset);
        return [
          filename,
          width,
          path.startsWith(ns.knownFolders.documents().path),
          ns.File.fromPath(path).size === filesize,
        ];
      };
      globalThis.outcome = imagePicker
        .create(options)
        .present()
        .then(
          (all) => Promise.all(all.map(describe)),
          (error) => error.message,
        );
    }),
  );
  const buffer = solidPng(30, 20);
  const image = (name) => ({ name, mimeType: 'image/png', buffer });
  const pick = async (settings, files) => {
    await page.evaluate((value) => (globalThis.options = value), settings);
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), app.tap('Pick')]);
    await (files ? chooser.setFiles(files) : chooser.element().dispatchEvent('cancel'));
    return page.evaluate(() => outcome);
  };
  expect(await pick({ mode: 'single' }, [image('a.png')])).toEqual([['a.png', 30, false, true]]);
  expect(
    await pick({ copyToAppFolder: 'media', renameFileTo: 'photo' }, [image('a.png'), image('b.png')]),
  ).toEqual([
    ['photo-0.png', 30, true, true],
    ['photo-1.png', 30, true, true],
  ]);
  expect(
    await pick(
      { maximumNumberOfSelection: 2 },
      ['a.png', 'b.png', 'c.png'].map((name) => image(name)),
    ),
  ).toHaveLength(2);
  expect(await pick({}, [{ name: 'a.txt', mimeType: 'text/plain', buffer }])).toContain(
    'neither an image nor a video',
  );
  expect(await pick({})).toBe('Canceled');
});
