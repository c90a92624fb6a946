import { expect, test } from 'nsweb/testing';
import { appOf } from '../support/apps.ts';
import { solidPng } from '../support/png.ts';

test.use(
  appOf({
    'app/main-page.js': "global.ns = require('@nativescript/core');",
    'app/assets/notes.txt': 'shipped é',
    'app/photo.png': solidPng(40, 20),
  }),
);

const reload = (app) => app.settle().then(() => app.open(app.page.url()));

test("documents outlive a reload, temporary files do not, and the app's own are readable", async ({
  app,
  page,
}) => {
  await page.evaluate(() => {
    const folder = ns.knownFolders.documents().getFolder('notes');
    folder.getFile('draft.txt').writeTextSync('first é');
    folder.getFile('draft.txt').appendTextSync(', second');
    folder.getFile('draft.txt').renameSync('final.txt');
    folder.getFile('gone.txt').removeSync();
    folder.getFile('bytes').writeSync(new Uint8Array([0, 255]));
    ns.knownFolders.temp().getFile('scratch.txt').writeTextSync('x');
  });
  await reload(app);
  const found = await page.evaluate(() => {
    const folder = ns.knownFolders.documents().getFolder('notes');
    return {
      entities: folder.getEntitiesSync().map((entity) => [entity.name, entity instanceof ns.File]),
      text: folder.getFile('final.txt').readTextSync(),
      extension: folder.getFile('final.txt').extension,
      bytes: [...folder.getFile('bytes').readSync()],
      temporary: ns.knownFolders.temp().contains('scratch.txt'),
      own: ns.knownFolders.currentApp().getFile('assets/notes.txt').readTextSync(),
    };
  });
  expect(found).toEqual({
    entities: [
      ['bytes', true],
      ['final.txt', true],
    ],
    text: 'first é, second',
    extension: 'txt',
    bytes: [0, 255],
    temporary: false,
    own: 'shipped é',
  });
});

/** Writes the store as a release would have, in the given format. */
function writeStore(format) {
  return new Promise((resolve) => {
    const opening = indexedDB.open('nsweb:files:sample');
    opening.onupgradeneeded = () => opening.result.createObjectStore('entries');
    opening.onsuccess = () => {
      const transaction = opening.result.transaction('entries', 'readwrite');
      transaction.objectStore('entries').put(format, 'format');
      transaction
        .objectStore('entries')
        .put({ bytes: new Uint8Array([104, 105]), modified: 5 }, '/documents/kept.txt');
      transaction.oncomplete = () => resolve();
    };
  });
}

test('documents in format 1 open, and those in a newer format are refused and left alone', async ({
  app,
  page,
}) => {
  const readKept = () => page.evaluate(() => ns.File.fromPath('/documents/kept.txt').readTextSync());
  await page.evaluate(writeStore, 1);
  await reload(app);
  expect(await readKept()).toBe('hi');

  await page.evaluate(writeStore, 3);
  await reload(app);
  await expect(readKept()).rejects.toThrow(/format 3, from a newer nsweb.*left as they are/);
});

test('an ImageSource is resized, encoded and saved, and an ImageAsset scaled', async ({ app }) => {
  const sizes = await app.page.evaluate(async () => {
    const { ImageAsset, ImageSource } = ns;
    const size = ({ width, height }) => [width, height];
    const photo = await ImageSource.fromFile('~/photo.png');
    photo.resize(10).saveToFile('/documents/small.jpg', 'jpg');
    const asset = Object.assign(new ImageAsset('~/photo.png'), {
      options: { width: 8, height: 8, keepAspectRatio: true },
    });
    return [
      ImageSource.fromFileSync('~/photo.png'),
      ImageSource.fromFileSync('/documents/small.jpg'),
      await ImageSource.fromBase64(photo.toBase64String('png')),
      await ImageSource.fromAsset(asset),
    ].map(size);
  });
  expect(sizes).toEqual([
    [40, 20],
    [10, 5],
    [40, 20],
    [16, 8],
  ]);
});
