/**
 * Lets the first frame of a long layout do without the rows that are off screen. Their views are loaded, styled and laid
 * out with the rest, so an app reads the same of them; only their elements stay hidden and unwritten for a few frames.
 */
import type { View } from '@nativescript/core';
import { track } from '../../../../engine/activity.ts';
import { SCALE } from '../../../platform/screen/index.ts';
import type { Box } from './box.ts';

/** Views that never read their elements. By name, since a subclass may. */
const CAN_WAIT = /^(Label|Button|Image|(Stack|Grid|Absolute|Dock|Wrap|Flexbox)Layout)$/;
/** Fewer would add up to more work, since each frame costs the browser a walk over all the rows. */
const VIEWS_A_FRAME = 1000;

const waiting = new Set<LateRow>();
let isFilling = false;
let isReplaying = false;

/** Runs native setters with values that layout has had already. */
export function replay(setters: () => void): void {
  isReplaying = true;
  try {
    setters();
  } finally {
    isReplaying = false;
  }
}

/** While it is true, a setter must discard no measurement. */
export function isReplay(): boolean {
  return isReplaying;
}

export class LateRow {
  private views: View[] = [];
  readonly element: HTMLElement;

  constructor(readonly root: View) {
    this.element = root.nativeViewProtected;
    this.element.classList.add('ns-late');
    this.add(root);
  }

  /** A view that cannot wait ends the waiting of its whole row. */
  add(view: View): void {
    if (!CAN_WAIT.test(view.typeName)) return void this.show();
    view._lateRow = this;
    this.views.push(view);
  }

  /** Gives the number of views that had been waiting. */
  show(): number {
    const views = this.views.splice(0).filter((view) => view._lateRow === this);
    waiting.delete(this);
    for (const view of views) view._lateRow = undefined;
    for (const view of views) view._catchUp();
    this.element.classList.remove('ns-late');
    return views.length;
  }
}

/** Within a window's size of the window, since a page may be sliding in. */
function isNear({ left, top, right, bottom }: Box, origin: DOMRect, width: number, height: number): boolean {
  return (
    origin.y + top / SCALE < 2 * height &&
    origin.y + bottom / SCALE > -height &&
    origin.x + left / SCALE < 2 * width &&
    origin.x + right / SCALE > -width
  );
}

function showNearRows(): void {
  const [width, height] = [innerWidth, innerHeight];
  const origins = new Map<Element, DOMRect>();
  // All are read before any is written, so that the browser lays out once.
  const near = Array.from(waiting).filter(({ root, element: { parentElement: host } }) => {
    if (!host) return true;
    if (!origins.has(host)) origins.set(host, host.getBoundingClientRect());
    return isNear(root._getCurrentLayoutBounds(), origins.get(host)!, width, height);
  });
  for (const row of near) row.show();
}

async function fill(): Promise<void> {
  isFilling = true;
  try {
    while (waiting.size > 0) {
      await new Promise(requestAnimationFrame);
      showNearRows();
      let shown = 0;
      for (const row of waiting) if ((shown += row.show()) >= VIEWS_A_FRAME) break;
    }
  } finally {
    isFilling = false;
  }
}

/** Called once `rows` are laid out: those near the window show in this frame, and the others in the next ones. */
export function showInTurn(rows: LateRow[]): void {
  for (const row of rows) if (row.root._lateRow === row) waiting.add(row);
  showNearRows();
  if (!isFilling) void track(fill());
}
