/** The screen is the safe area of the browser's viewport, which the page's body fills. One dip is one CSS pixel. */
import type { Size } from '../../../engine/text/paragraph.ts';

/** Fixed at start, because core keeps lengths in device pixels. After a zoom, every size is still right in dips. */
export const SCALE = globalThis.devicePixelRatio ?? 1;

let size: Size | undefined;
// Added before any other listener, so that they all see the new size.
globalThis.addEventListener('resize', () => (size = undefined));

/** Cached, since reading it can force a reflow. A worker has no viewport. */
export function viewport(): Size {
  const body = globalThis.document?.body;
  return (size ??= { width: body?.clientWidth ?? 0, height: body?.clientHeight ?? 0 });
}

class MainScreen {
  readonly scale = SCALE;

  get widthDIPs(): number {
    return viewport().width;
  }

  get heightDIPs(): number {
    return viewport().height;
  }

  get widthPixels(): number {
    return Math.round(this.widthDIPs * SCALE);
  }

  get heightPixels(): number {
    return Math.round(this.heightDIPs * SCALE);
  }

  _updateMetrics(): void {
    size = undefined;
  }
}

export class Screen {
  static readonly mainScreen = new MainScreen();
}

export const screen = Screen;
