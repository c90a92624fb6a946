/** Opens again a page that Back has torn down. */
import type { NavigationEntry } from '@nativescript/core';

/** A framework's `create` gives the one page that it made, so its glue adds the way to make another. */
export interface Revisitable extends NavigationEntry {
  _visit?: { component: unknown; props: unknown; again(): void };
}

/** Returns false if the page cannot be made again. */
export function revisit(navigate: (entry: NavigationEntry) => void, entry: Revisitable): boolean {
  if (entry._visit) entry._visit.again();
  else if (entry.moduleName || __NSWEB_FLAVOUR__ === 'core') navigate({ ...entry });
  else return false;
  return true;
}
