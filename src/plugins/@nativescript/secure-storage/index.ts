/** The web implementation of @nativescript/secure-storage, on the app's settings. It says once that they are not secret. */
import { ApplicationSettings } from '@nativescript/core';
import { APP_PREFIX, namesAfter } from '../../../platform/storage/own-items.ts';
import { unhonoured } from '../../_shared/unhonoured.ts';

interface Place {
  key: string;
  service?: string;
}

/** Apart from the app's own settings, so that clearing those leaves these, as on a device. */
const PREFIX = `${APP_PREFIX}secure-storage:1:`;
const FIRST_RUN_KEY = '__IS_FIRST_RUN__';

function nameOf({ key, service = '' }: Place): string {
  return `${PREFIX}${encodeURIComponent(service)}:${key}`;
}

export class SecureStorage {
  private readonly isFirst = ApplicationSettings.getBoolean(FIRST_RUN_KEY, true);

  constructor() {
    if (this.isFirst) ApplicationSettings.setBoolean(FIRST_RUN_KEY, false);
  }

  getSync(place: Place): string | null {
    return localStorage.getItem(nameOf(place));
  }

  setSync(entry: Place & { value: string }): boolean {
    unhonoured(
      'The keychain behind secure storage',
      "Values are stored unencrypted: other sites cannot read them, but this site's scripts and the browser's user can.",
    );
    if (entry.value === null || entry.value === undefined) this.removeSync(entry);
    else localStorage.setItem(nameOf(entry), entry.value);
    return true;
  }

  removeSync(place: Place): boolean {
    localStorage.removeItem(nameOf(place));
    return true;
  }

  removeAllSync({ service }: Partial<Place> = {}): boolean {
    const start = nameOf({ key: '', service });
    for (const key of namesAfter(start)) localStorage.removeItem(start + key);
    return true;
  }

  isFirstRunSync(): boolean {
    return this.isFirst;
  }

  clearAllOnFirstRunSync(): boolean {
    return this.isFirst && this.removeAllSync();
  }

  async get(place: Place): Promise<string | null> {
    return this.getSync(place);
  }

  async set(entry: Place & { value: string }): Promise<boolean> {
    return this.setSync(entry);
  }

  async remove(place: Place): Promise<boolean> {
    return this.removeSync(place);
  }

  async removeAll(place?: Partial<Place>): Promise<boolean> {
    return this.removeAllSync(place);
  }

  async isFirstRun(): Promise<boolean> {
    return this.isFirst;
  }

  async clearAllOnFirstRun(): Promise<boolean> {
    return this.clearAllOnFirstRunSync();
  }
}

export { SecureStorage as SecureStorageCommon };
