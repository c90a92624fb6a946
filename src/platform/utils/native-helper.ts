/** Core's helpers for native values. On the web, JavaScript's values are the native ones. */
import { absentApi } from '../absent/api.ts';

export function dataSerialize<T>(data: T): T {
  return data;
}

export const dataDeserialize = dataSerialize;

/** False, as in an emulator: apps use this to skip hardware that is not there. */
export function isRealDevice(): boolean {
  return false;
}

export function getWindow(): Window {
  return window;
}

export const android = /* @__PURE__ */ absentApi('Utils.android');
export const ios = /* @__PURE__ */ absentApi('Utils.ios');
export { android as ad, ios as iOSNativeHelper };
