/**
 * Takes the place of @nativescript/zone-js, whose patches of FileReader, XMLHttpRequest and `Utils` are for a device's
 * implementations of those. As on a device, views' events and requests keep their zone; the page's own events have none.
 */
import '@nativescript/zone-js/dist/core';
import { Observable, type ShowModalOptions, View } from '@nativescript/core';
import { reportCaught } from '../../platform/application/caught.ts';

interface ZoneApi {
  onUnhandledError(error: unknown): void;
  patchNativeScriptEventTarget(global: object, api: ZoneApi, targets: object[]): void;
  patchEventTarget(global: object, api: ZoneApi, targets: object[]): void;
  patchOnProperties(target: object): void;
  patchMethod(
    target: object,
    name: string,
    patch: (original: (...args: unknown[]) => unknown) => (self: object, args: unknown[]) => unknown,
  ): void;
}

declare const Zone: {
  __load_patch(
    name: string,
    patch: (global: Record<string, unknown>, zone: unknown, api: ZoneApi) => void,
  ): void;
  current: { wrap<Callback>(callback: Callback, source: string): Callback };
};

Zone.__load_patch('nsweb', (global, _zone, api) => {
  api.patchNativeScriptEventTarget(global, api, [Observable, Observable.prototype, View, View.prototype]);

  // zone.js has promises of its own, and only logs a rejection that nothing handles.
  const log = api.onUnhandledError.bind(api);
  api.onUnhandledError = (error) => (log(error), reportCaught(error));

  api.patchMethod(View.prototype, 'showModal', (showModal) => (view, args) => {
    const options = args[1] as ShowModalOptions | undefined;
    if (options?.closeCallback) options.closeCallback = Zone.current.wrap(options.closeCallback, 'showModal');
    return showModal.apply(view, args);
  });

  // NativeScript's pre-zone-polyfills turn off the patch of all event targets. Without them it covers these too.
  if (!global.__Zone_disable_EventTarget) return;
  const { addEventListener, removeEventListener } = EventTarget.prototype;
  // The patch goes to whichever prototype owns the methods.
  const targets = [XMLHttpRequestEventTarget, WebSocket, Worker, FileReader].map(({ prototype }) =>
    Object.assign(prototype, { addEventListener, removeEventListener }),
  );
  api.patchEventTarget(global, api, targets);
  api.patchOnProperties(FileReader.prototype);
});
