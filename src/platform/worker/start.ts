/** Starts a worker's script once it has its parent's files and settings, and keeps the two in step. */
import { keepSettingsIn, settingWatchers } from '../application-settings/store.ts';
import { setAssets } from '../assets/assets.ts';
import { installDeviceGlobals } from '../boot/device-globals.ts';
import { unpack } from '../file-system/blocks.ts';
import { applyChange, applyDifference, type Change, type Entries } from '../file-system/changes.ts';
import { borrowFrom } from '../file-system/locks.ts';
import { showEntries, storeThrough } from '../file-system/store.ts';
import { borrowing } from './borrowing.ts';
import { Gate } from './gate.ts';
import { type News, type Request, share, type ToParent, type ToWorker } from './messages.ts';

/** Showing news makes every unheard change again, so while there are any it waits this long, or until it is needed. */
const SHOW_NEWS_MS = 250;

export function startWorker(main: () => void): void {
  const parentFiles: Entries = new Map();
  let parentSettings: News['settings'];
  let settings = new Map<string, string | null>();
  /** Made here, and not yet in what the parent has told. */
  const unheard: Request[] = [];
  let heardCount = 0;
  const storing = new Map<number, (error?: Error) => void>();
  let storeCount = 0;
  let showing: ReturnType<typeof setTimeout> | undefined;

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
  const gate = new Gate();
  const close = globalThis.close.bind(globalThis);
  globalThis.close = () =>
    gate.pass(() => {
      send({ isClosed: true });
      close();
    });

  const showNews = (): void => {
    if (showing === undefined) return;
    clearTimeout(showing);
    showing = undefined;
    const files = new Map(parentFiles);
    settings = new Map(parentSettings);
    for (const request of unheard) {
      if ('file' in request) applyChange(files, request.file);
      else if ('setting' in request) settings.set(...request.setting);
    }
    showEntries(files);
    for (const watcher of settingWatchers) watcher();
  };

  const receive = (message: ToWorker): void => {
    if ('lend' in message) showNews();
    if ('lend' in message || 'recall' in message) return locks.hear(message);
    if ('stored' in message) {
      if (message.error) showNews();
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
    parentSettings = message.settings ?? parentSettings;
    showing ??= setTimeout(showNews, SHOW_NEWS_MS);
    if (unheard.length === 0) showNews();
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
  const send = share<ToWorker, ToParent>(globalThis, receive, locks.giveBack, gate);
  // Only the app's own messages come this far, and this hears each before the app does.
  addEventListener('message', showNews);
}
