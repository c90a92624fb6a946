/** The frame's settings, which last as long as the browser's tab. */
import type { SystemSettings } from '../link.ts';

/** Upright, in dips. */
export const DEVICES = {
  small: { width: 360, height: 640 },
  phone: { width: 390, height: 844 },
  large: { width: 430, height: 932 },
  tablet: { width: 820, height: 1180 },
};

export interface Settings extends Omit<SystemSettings, 'hasBars'> {
  device: keyof typeof DEVICES | 'free';
  /** As it is held. */
  width: number;
  height: number;
}

const KEY = 'nsweb:frame';
const listeners: (() => void)[] = [];

function stored(): Partial<Settings> {
  try {
    return JSON.parse(sessionStorage.getItem(KEY) ?? '{}') as Partial<Settings>;
  } catch {
    return {};
  }
}

export const settings: Settings = {
  device: 'phone',
  ...DEVICES.phone,
  isDark: matchMedia('(prefers-color-scheme: dark)').matches,
  isRtl: false,
  isOffline: false,
  fontScale: 1,
  hasKeyboard: false,
  ...stored(),
};

/** A screen of a free size is no device's, and has no bars. */
export function systemSettings(): SystemSettings {
  return { ...settings, hasBars: settings.device !== 'free' };
}

export function change(changes: Partial<Settings>): void {
  Object.assign(settings, changes);
  for (const listener of listeners) listener();
  try {
    sessionStorage.setItem(KEY, JSON.stringify(settings));
  } catch {
    // With storage blocked, they last until the next reload.
  }
}

/** Calls the listener now, and after every change. */
export function follow(listener: () => void): void {
  listeners.push(listener);
  listener();
}
