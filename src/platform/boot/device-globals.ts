/** Gives the globals that a browser shares with a device the contract that they have on a device. */
import { formQuery, isPlainForm, sendsCookiesTo, withFormType } from '../http/contract.ts';

type Timer = (callback: () => void, milliseconds?: number, ...args: unknown[]) => number;

/** A browser takes a longer delay for none at all. */
const MAX_DELAY_MS = 2 ** 31 - 1;

function patchTimers(): void {
  const { setTimeout, setInterval, clearInterval } = globalThis;
  const patient =
    (start: Timer): Timer =>
    (callback, milliseconds = 0, ...args) => {
      if (!(milliseconds > MAX_DELAY_MS)) return start(callback, milliseconds, ...args);
      // In equal laps of one interval, so that one id clears it at any time.
      const whole = Math.min(milliseconds, Number.MAX_SAFE_INTEGER);
      const laps = Math.ceil(whole / MAX_DELAY_MS);
      let lap = 0;
      const id = setInterval(() => {
        if (++lap % laps) return;
        if (start === setTimeout) clearInterval(id);
        Reflect.apply(callback, undefined, args);
      }, whole / laps);
      return Number(id);
    };
  Object.assign(globalThis, { setTimeout: patient(setTimeout), setInterval: patient(setInterval) });
}

function patchRequests(): void {
  const send = fetch;
  globalThis.fetch = (input, options) => {
    // Not a copy, since the options may be another request.
    const changed = new Proxy(options ?? {}, {
      get: (given, key) => {
        if (key === 'body' && isPlainForm(given.body)) return formQuery(given.body);
        const isTrusted =
          __NSWEB_SETTINGS__.cookies &&
          key === 'credentials' &&
          sendsCookiesTo((input as Request).url ?? input);
        return given[key as keyof RequestInit] ?? (isTrusted ? 'include' : undefined);
      },
    });
    return send(input, changed);
  };
  FormData.prototype.toString = function (this: FormData) {
    return String(formQuery(this));
  };
  const request = XMLHttpRequest.prototype;
  const { open, send: sendRequest } = request;
  if (__NSWEB_SETTINGS__.cookies) {
    request.open = function (this: XMLHttpRequest, ...args: unknown[]) {
      Reflect.apply(open, this, args);
      this.withCredentials ||= sendsCookiesTo(String(args[1]));
    };
  }
  request.send = function (this: XMLHttpRequest, body) {
    sendRequest.call(this, withFormType(body));
  };
}

export function installDeviceGlobals(): void {
  patchTimers();
  patchRequests();
  // Core's are plain functions. The browser's refuse to be called as a method of anything else.
  const names = [
    'clearTimeout',
    'clearInterval',
    'requestAnimationFrame',
    'cancelAnimationFrame',
    'atob',
    'btoa',
  ] as const;
  for (const name of names) Object.assign(globalThis, { [name]: globalThis[name]?.bind(globalThis) });
}
