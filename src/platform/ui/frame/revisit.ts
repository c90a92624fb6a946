/** What a navigation must carry for its page to be opened again, by Forward or after a reload. */
import type { NavigationEntry } from '@nativescript/core';

/** A framework's `create` gives the one page that it made, so its glue adds the way to make another. */
export interface Revisitable extends NavigationEntry {
  _visit?: {
    /** The page is known by its component, or by its name in a navigator. */
    component?: object;
    name?: string;
    props: unknown;
    /** This and `open` may leave the navigation itself for later. */
    again(): void;
    /** Opens another page of the same navigator. */
    open?(name: string, entry: NavigationEntry): void;
  };
}
