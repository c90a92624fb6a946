/** Starts a worker's script once it has its parent's files and settings, and keeps the two in step. */
import { keepSettingsIn, settingWatchers } from '../application-settings/store.ts';
import { setAssets } from '../assets/assets.ts';
import { installDeviceGlobals } from '../boot/device-globals.ts';
import { unpack } from '../file-system/blocks.ts';
import { applyChange, applyDifference, type Change, type Entries } from '../file-system/changes.ts';
import { borrowFrom } from '../file-system/locks.ts';
import { showEntries, storeThrough } from '../file-system/store.ts';
import { borrowing } from './borrowing.ts';
import {
  afterStatements,
  type Closed,
  type LockNews,
  type LockRequest,
  type News,
  type Request,
  share,
  type Stored,
} from './messages.ts';

export function startWorker(main: () => void): void {
  const parentFiles: Entries = new Map();
  let parentSettings: News['settings'];
  let settings = new Map<string, string | null>();
  /** Made here, and not yet in what the parent has told. */
  const unheard: Request[] = [];
  let heardCount = 0;
  const storing = new Map<number, (error?: Error) => void>();
  let storeCount = 0;

  const ask = (request: Request): void => {
    unheard.push(request);
    send(request);
  };
  const store = (file: Change): Promise<void> =>
    new Promise((resolve, reject) => {
      storing.set(++storeCount, (error) => (error ? reject(error) : resolve()));
      ask({ file, id: storeCount });
    });
  const locks = borrowing((request) => send(request));
  borrowFrom(() => locks);
  const close = globalThis.close.bind(globalThis);
  globalThis.close = () =>
    afterStatements(() => {
      send({ isClosed: true });
      close();
    });

  const receive = (message: News | Stored | LockNews): void => {
    if ('lend' in message || 'recall' in message) return locks.hear(message);
    if ('stored' in message) {
      storing.get(message.stored)?.(message.error);
      storing.delete(message.stored);
      return;
    }
    unheard.splice(0, message.heard - heardCount);
    heardCount = message.heard;
    applyDifference(
      parentFiles,
      message.files.map(([path, entry]) => [path, entry && unpack(entry, parentFiles.get(path))]),
    );
    const files = new Map(parentFiles);
    settings = new Map((parentSettings = message.settings ?? parentSettings));
    for (const request of unheard) {
      if ('file' in request) applyChange(files, request.file);
      else if ('setting' in request) settings.set(...request.setting);
    }
    showEntries(files);
    for (const watcher of settingWatchers) watcher();
    if (!message.start) return;

    setAssets({ files: message.start.assets, fonts: [] });
    storeThrough({ send: store, isAllSafe: () => storing.size === 0 }, message.start.refusal);
    keepSettingsIn({
      keys: () => [...settings.keys()].filter((key) => settings.get(key) !== null),
      get: (key) => settings.get(key) ?? null,
      set(key, text) {
        settings.set(key, text);
        ask({ setting: [key, text] });
      },
    });
    installDeviceGlobals();
    main();
  };
  // With the locks back, the parent's statements run at once as it handles the message.
  const send = share<News | Stored | LockNews, Request | LockRequest | Closed>(
    globalThis,
    receive,
    locks.giveBack,
  );
}
