/** Gives one of the app's workers the files and settings of the thread that starts it, and stores its changes. */
import { getAllKeys, readText, settingWatchers, writeText } from '../application-settings/store.ts';
import { allAssets } from '../assets/assets.ts';
import { pack } from '../file-system/blocks.ts';
import { type Change, differenceOf, type Entries } from '../file-system/changes.ts';
import { entries } from '../file-system/entries.ts';
import { changeEntries, entryWatchers, refusal, whenStored } from '../file-system/store.ts';
import { Gate } from './gate.ts';
import { lending } from './lending.ts';
import { type News, share, type ToParent, type ToWorker } from './messages.ts';

function allSettings(): News['settings'] {
  try {
    return getAllKeys().map((key) => [key, readText(key)]);
  } catch {
    // Where storage is blocked there are none, and storing one is reported.
    return [];
  }
}

function serve(worker: Worker): Worker {
  let told: Entries = new Map();
  const gate = new Gate();
  let heard = 0;
  let isTellDue = false;
  let isOwnChange = false;
  let hasNews = true;
  let hasNewSettings = true;

  const tell = (start?: News['start']): void => {
    if (!hasNews) return;
    const settings = hasNewSettings ? allSettings() : undefined;
    const files: News['files'] = differenceOf(told, entries).map(([path, entry]) => [
      path,
      entry && pack(entry, told.get(path)),
    ]);
    send({ start, files, settings, heard });
    told = new Map(entries);
    hasNews = hasNewSettings = false;
  };
  const onChange = (): void => {
    hasNews = true;
    // The worker has its own change already, and for each piece of news makes all those that are unheard again.
    if (isTellDue || isOwnChange) return;
    isTellDue = true;
    setTimeout(() => {
      isTellDue = false;
      tell();
    });
  };
  const onSetting = (): void => {
    hasNewSettings = true;
    onChange();
  };
  const store = (file: Change, stored: number): void => {
    isOwnChange = true;
    try {
      changeEntries(file);
    } finally {
      isOwnChange = false;
    }
    whenStored().then(
      () => send({ stored }),
      (error: Error) => {
        tell();
        send({ stored, error });
      },
    );
  };
  // A lock comes with the files as they are by then.
  const locks = lending((news) => (tell(), send(news)), gate);
  const end = (): void => {
    entryWatchers.delete(onChange);
    settingWatchers.delete(onSetting);
    removeEventListener('storage', onSetting);
    locks.end();
  };
  const receive = (request: ToParent): void => {
    if ('isClosed' in request) return end();
    if (!('file' in request || 'setting' in request)) return locks.hear(request);
    heard++;
    if ('file' in request) return store(request.file, request.id);
    onSetting();
    writeText(...request.setting);
  };
  const send = share<ToParent, ToWorker>(worker, receive, tell, gate);

  entryWatchers.add(onChange);
  settingWatchers.add(onSetting);
  addEventListener('storage', onSetting);
  const terminate = worker.terminate.bind(worker);
  worker.terminate = () => {
    terminate();
    end();
  };
  tell({ assets: allAssets(), refusal });
  return worker;
}

/** Wraps the constructor that the bundler makes for a worker's script. */
export function sharingStorage(Bundled: new () => Worker): unknown {
  return function (): Worker {
    return serve(new Bundled());
  };
}
