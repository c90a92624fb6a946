/** Applies the app's stylesheets afresh to the views that there are. */
import {
  addTaggedAdditionalCSS,
  removeTaggedAdditionalCSS,
  StyleScope,
} from '@nativescript/core/ui/styling/style-scope';
import { Application } from '../../platform/application/index.ts';
import { allViews } from '../views.ts';
import { contentOf, importedStylesheets } from './sources.ts';

/** A scope merges its stylesheets and forgets which rule came from which, so it is rebuilt from what it was given. */
const additions = new WeakMap<StyleScope, (() => void)[]>();
const { appendCss, setCss } = StyleScope.prototype as unknown as Record<string, (...args: unknown[]) => void>;

export function recordStyleScopes(): void {
  Object.assign(StyleScope.prototype, {
    appendCss(this: StyleScope, ...args: unknown[]): void {
      const add = (): void => appendCss.apply(this, args);
      additions.set(this, [...(additions.get(this) ?? []), add]);
      add();
    },
    setCss(this: StyleScope, ...args: unknown[]): void {
      const set = (): void => setCss.apply(this, args);
      additions.set(this, [set]);
      set();
    },
  });
}

export function restyle(): void {
  Application.setCssFileName(Application.getCssFileName());
  // All of them, so that they keep their order.
  for (const file of importedStylesheets) {
    removeTaggedAdditionalCSS(file);
    addTaggedAdditionalCSS(contentOf(file) as string, file);
  }
  const views = allViews();
  for (const scope of new Set(views.map((view) => view._styleScope))) {
    if (!additions.has(scope)) continue;
    setCss.call(scope, '');
    for (const add of additions.get(scope)!) add();
  }
  for (const view of views) view._cssState.onChange();
}
