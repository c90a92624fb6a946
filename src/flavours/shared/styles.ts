/** Gives a component's stylesheets to core, in place of any that it had before it was saved. */
import { Application } from '@nativescript/core';
import { addTaggedAdditionalCSS, removeTaggedAdditionalCSS } from '@nativescript/core/ui/styling/style-scope';

const applied = new Map<string, string>();

export function setStyles(id: string, sheets: object[]): void {
  const before = applied.get(id);
  if (__DEV__) {
    applied.set(id, JSON.stringify(sheets));
    if (applied.get(id) === before) return;
    if (before) removeTaggedAdditionalCSS(id);
  }
  // Core takes a syntax tree as well as the text that its typings name.
  for (const sheet of sheets) addTaggedAdditionalCSS(sheet as unknown as string, id);
  if (__DEV__ && before) Application.getRootView()?._onCssStateChange();
}
