/** Runs layout: at most one pass a frame, over every root that asked for one. */

export interface LayoutRoot {
  runLayout(): void;
}

const waiting = new Set<LayoutRoot>();
const followers: (() => void)[] = [];
let frame: number | undefined;
let passes = 0;

export function scheduleLayout(root: LayoutRoot): void {
  waiting.add(root);
  frame ??= requestAnimationFrame(flushLayout);
}

export function cancelLayout(root: LayoutRoot): void {
  waiting.delete(root);
}

/** For work that must read the DOM: it runs when the pass that is under way has ended, before the frame is drawn. */
export function afterLayout(follower: () => void): void {
  followers.push(follower);
  frame ??= requestAnimationFrame(flushLayout);
}

/** Runs the waiting pass now. What that pass itself invalidates waits for the next frame. */
export function flushLayout(): void {
  if (frame !== undefined) cancelAnimationFrame(frame);
  frame = undefined;
  if (waiting.size > 0) passes++;
  for (const root of Array.from(waiting)) {
    if (!waiting.delete(root)) continue;
    try {
      root.runLayout();
    } catch (error) {
      reportError(error);
    }
  }
  for (const follower of followers.splice(0)) follower();
}

export function isLayoutPending(): boolean {
  return waiting.size > 0;
}

export function layoutPassCount(): number {
  return passes;
}
