/** Starts a worker's script once it has its parent's files and settings, and keeps the two in step. */
import { keepSettingsIn, settingWatchers } from '../application-settings/store.ts';
import { setAssets } from '../assets/assets.ts';
import { installDeviceGlobals } from '../boot/device-globals.ts';
import { applyChange, applyDifference, type Entries } from '../file-system/changes.ts';
import { showEntries, storeThrough } from '../file-system/store.ts';
import { type News, type Request, share, type Stored } from './messages.ts';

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
  const whenStored = (): Promise<void> =>
    new Promise((resolve, reject) => {
      storing.set(++storeCount, (error) => (error ? reject(error) : resolve()));
      send({ store: storeCount });
    });

  const send = share<News | Stored, Request>(globalThis, (message) => {
    if ('store' in message) {
      storing.get(message.store)?.(message.error);
      storing.delete(message.store);
      return;
    }
    unheard.splice(0, message.heard - heardCount);
    heardCount = message.heard;
    applyDifference(parentFiles, message.files);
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
    storeThrough({ send: (file) => ask({ file }), whenStored }, message.start.refusal);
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
  });
}
