/** Puts a page's name on the errors of its code. */
import type { ViewBase } from '@nativescript/core';

export function nameOf(page: ViewBase): string {
  return page._moduleName ?? String(page);
}

export function pageError(name: string, error: unknown): unknown {
  const message = error instanceof Error ? error.message : String(error);
  const isNamed = message.includes(`"${name}"`) || message.startsWith(`${name}.`);
  return isNamed ? error : new Error(`In the page "${name}": ${message}`, { cause: error });
}

/** Reports what `work` throws, in place of throwing it. Returns whether it went well. */
export function guard(page: ViewBase, work: () => void): boolean {
  try {
    work();
    return true;
  } catch (error) {
    reportError(pageError(nameOf(page), error));
    return false;
  }
}
