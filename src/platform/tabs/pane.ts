/** One tab's content: when it is loaded, how it is laid out, and which Frames are in it. */
import type { Frame, View, ViewBase } from '@nativescript/core';
import { isFrame } from '@nativescript/core/ui/frame/frame-helpers';
import { frameStack } from '@nativescript/core/ui/frame/frame-stack';
import { createElement } from '../../engine/dom.ts';

/** A TabViewItem or a TabContentItem. Either loads its content only while `canBeLoaded`. */
export type Pane = ViewBase & { canBeLoaded?: boolean };

export function createPaneElement(): HTMLElement {
  return Object.assign(createElement('div', 'ns-view ns-tab-pane'), { role: 'tabpanel', tabIndex: -1 });
}

function contentOf(pane: Pane | undefined): View | undefined {
  let content: ViewBase | undefined;
  pane?.eachChild((child) => !(content = child));
  return content as View | undefined;
}

/** A TabContentItem is a view, and is laid out. A TabViewItem is not, so its content is. */
export function boxesOf(pane: Pane | undefined): View[] {
  const boxes: View[] = [];
  const view = pane && 'measure' in pane ? (pane as View) : contentOf(pane);
  view?._eachLayoutView((box) => void boxes.push(box));
  return boxes;
}

export function loadPane(pane: Pane): void {
  pane.canBeLoaded = true;
  if (pane.isLoaded) pane.loadView(contentOf(pane)!);
}

export function unloadPane(pane: Pane): void {
  pane.canBeLoaded = false;
  pane.unloadView(contentOf(pane)!);
}

/** The Frames that show in the pane, the one that is its content first. */
function framesIn(pane: Pane | undefined): Frame[] {
  const content = contentOf(pane);
  if (!content) return [];
  const inner = frameStack.filter((frame) => frame.isLoaded && frame._hasAncestorView(content));
  return (isFrame(content) ? [content, ...inner] : inner) as Frame[];
}

/** Makes the pane's Frame the one that `Frame.topmost()` finds. */
export function raiseFrames(pane: Pane | undefined): void {
  for (const frame of framesIn(pane)) frame._pushInFrameStack();
}

export function returnToFirstPage(pane: Pane | undefined): void {
  const [frame] = framesIn(pane);
  if (frame?.canGoBack()) frame.goBack(frame.backStack[0]);
}
