/** Fetches the pages of a large app that its first screen does not need. Navigation that comes sooner waits, in order. */
import { Application, Frame, View } from '@nativescript/core';
import { clearResolverCache } from '@nativescript/core/module-name-resolver/helpers';
import { resolveModuleName } from '@nativescript/core/module-name-resolver';
import { track } from '../../engine/activity.ts';
import { context } from './modules.ts';

type Pages = { default: Record<string, () => unknown> };
type Call = (this: unknown, ...args: unknown[]) => unknown;

const NAVIGATIONS: [object, string[]][] = [
  [Frame.prototype, ['navigate', 'replacePage', 'goBack']],
  [View.prototype, ['showModal']],
  [Application, ['resetRootView']],
];

function namesMissingPage([entry]: unknown[]): boolean {
  const name = typeof entry === 'string' ? entry : (entry as { moduleName?: string } | undefined)?.moduleName;
  const path = name?.trim().replace(/^[.~]?\/|\.(xml|js|ts)$/g, '');
  return !!path && !resolveModuleName(path, 'xml') && !resolveModuleName(path, '');
}

/** A browser remembers that a script or a stylesheet failed, so that one is asked for anew, by the address in the error. */
async function loadAfter(failure: unknown, load: () => Promise<Pages>): Promise<Pages> {
  const url = /https?:\S+/.exec(String(failure))?.[0].replace(/\?.*/, '');
  if (url?.endsWith('.js')) return import(/* @vite-ignore */ `${url}?retry=${Date.now()}`);
  const link = [...document.querySelectorAll('link')].find(({ href }) => href === url);
  link?.replaceWith(link.cloneNode());
  return load();
}

export function fetchLater(load: () => Promise<Pages>): void {
  let waiting: (() => unknown)[] | undefined = [];
  let arrival: Promise<void> | undefined;
  let failure: unknown;

  async function fetchPages(): Promise<void> {
    // One that a navigation has come to wait for meanwhile gets a second try.
    for (let isThere = false; !isThere;) {
      const isAwaited = waiting!.length > 0;
      try {
        globalThis.registerBundlerModules(context((await loadAfter(failure, load)).default));
        isThere = true;
      } catch (cause) {
        failure = cause;
        if (!isAwaited && waiting!.length > 0) continue;
        arrival = undefined;
        if (waiting!.splice(0).length > 0)
          reportError(
            new Error(
              "The page could not be opened, since the rest of the app's pages could not be fetched. Check the connection and try again, or reload if the site has a new release.",
              { cause },
            ),
          );
        return;
      }
    }
    clearResolverCache();
    const calls = waiting!;
    waiting = undefined;
    for (const call of calls) {
      try {
        call();
      } catch (error) {
        reportError(error);
      }
    }
  }
  const begin = (): void => void (arrival ??= track(fetchPages()));

  for (const [owner, methods] of NAVIGATIONS) {
    for (const method of methods) {
      const original = Reflect.get(owner, method) as Call;
      Reflect.set(owner, method, function (this: unknown, ...args: unknown[]): unknown {
        if (!waiting || (waiting.length === 0 && !namesMissingPage(args))) return original.apply(this, args);
        waiting.push(() => original.apply(this, args));
        return begin();
      });
    }
  }
  Application.once('displayed', begin);
  addEventListener('online', begin);
}
