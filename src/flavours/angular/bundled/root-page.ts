/** The Page that an older app could inject anywhere, and the one that it started in before nativescript-angular 5.3. */
import { type EnvironmentProviders, inject, provideAppInitializer, type Provider } from '@angular/core';
import { APP_ROOT_VIEW, type AppHostView, PAGE_FACTORY } from '@nativescript/angular';
import { eachDescendant, Frame, Page, ProxyViewContainer, type View } from '@nativescript/core';
import { ERA } from './era.ts';

export interface RootPageOptions {
  createFrameOnBootstrap?: boolean;
  startPageActionBarHidden?: boolean;
}

let rootPage: Page | undefined;
/** The root page, until a Frame has it. */
let unshownPage: Page | undefined;

export function getDefaultFrame(): Frame | null {
  return Frame.topmost() ?? null;
}

export function getDefaultPage(): Page | null {
  return rootPage ?? getDefaultFrame()?.currentPage ?? null;
}

export const DEFAULT_VIEW_PROVIDERS: Provider[] = [
  { provide: Page, useFactory: getDefaultPage },
  { provide: Frame, useFactory: getDefaultFrame },
];

function nextPage(): Page {
  const page = unshownPage ?? new Page();
  unshownPage = undefined;
  return page;
}

/** The first route was drawn in the root page, and so had the root component's ActionBar unless it brought its own. */
export function rootPageProviders(options: RootPageOptions): (Provider | EnvironmentProviders)[] {
  if (!ERA.angularRootPage && !options.createFrameOnBootstrap) return [];
  rootPage = unshownPage = new Page();
  if (options.startPageActionBarHidden) rootPage.actionBarHidden = true;
  // Until it is shown, so that `page.getViewById` finds the root component's views.
  const holdHost = (): void => void (rootPage!.content = inject(APP_ROOT_VIEW));
  return [{ provide: PAGE_FACTORY, useValue: nextPage }, provideAppInitializer(holdHost)];
}

function hasFrame(root: View): boolean {
  let isFound = root instanceof Frame;
  eachDescendant(root, (view) => !(isFound ||= view instanceof Frame));
  return isFound;
}

/** Puts the root component's views in the root page, unless they have an outlet, whose Frame will show that page. */
export function frameRoot(host: AppHostView): void {
  // A template that is one other component has no view of its own at its root, and the host has put it in a grid.
  if (host.content instanceof ProxyViewContainer) host.content = host.ngAppRoot;
  const { content } = host;
  if (!unshownPage || !content || hasFrame(content)) return;
  const [frame, page] = [new Frame(), nextPage()];
  host.content = frame;
  page.content = content;
  frame.navigate({ create: () => page });
}
