/** Fetches the pages of a large app that its first screen does not need. Navigation that comes sooner waits, in order. */
import { Application, Frame, View } from '@nativescript/core';
import { clearResolverCache } from '@nativescript/core/module-name-resolver/helpers';
import { resolveModuleName } from '@nativescript/core/module-name-resolver';
import { track } from '../../engine/activity.ts';
import { context } from './modules.ts';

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

export function fetchLater(load: () => Promise<{ default: Record<string, () => unknown> }>): void {
  let waiting: (() => unknown)[] | undefined = [];
  let arrival: Promise<void> | undefined;

  async function fetchPages(): Promise<void> {
    try {
      globalThis.registerBundlerModules(context((await load()).default));
    } catch (cause) {
      reportError(
        new Error("The rest of the app's pages could not be fetched. Check the connection, and reload.", {
          cause,
        }),
      );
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
}
