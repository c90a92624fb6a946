/** Gives one of the app's workers the files and settings of the thread that starts it, and stores its changes. */
import { getAllKeys, readText, settingWatchers, writeText } from '../application-settings/store.ts';
import { allAssets } from '../assets/assets.ts';
import { differenceOf, type Entries } from '../file-system/changes.ts';
import { entries } from '../file-system/entries.ts';
import { changeEntries, entryWatchers, refusal, whenStored } from '../file-system/store.ts';
import { type News, type Request, share, type Stored } from './messages.ts';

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
  let heard = 0;
  let hasNews = true;
  let hasNewSettings = true;

  const tell = (start?: News['start']): void => {
    if (!hasNews) return;
    const settings = hasNewSettings ? allSettings() : undefined;
    send({ start, files: differenceOf(told, entries), settings, heard });
    told = new Map(entries);
    hasNews = hasNewSettings = false;
  };
  const onChange = (): void => {
    if (!hasNews) setTimeout(() => tell());
    hasNews = true;
  };
  const onSetting = (): void => {
    hasNewSettings = true;
    onChange();
  };
  const receive = (request: Request): void => {
    if ('store' in request) {
      whenStored().then(
        () => send(request),
        (error: Error) => send({ ...request, error }),
      );
      return;
    }
    heard++;
    if ('file' in request) return changeEntries(request.file);
    onSetting();
    writeText(...request.setting);
  };
  const send = share<Request, News | Stored>(worker, receive, tell);

  entryWatchers.add(onChange);
  settingWatchers.add(onSetting);
  addEventListener('storage', onSetting);
  const terminate = worker.terminate.bind(worker);
  worker.terminate = () => {
    entryWatchers.delete(onChange);
    settingWatchers.delete(onSetting);
    removeEventListener('storage', onSetting);
    terminate();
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
