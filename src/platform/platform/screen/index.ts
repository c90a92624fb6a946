/** The screen is the safe area of the browser's viewport, which the page's body fills. One dip is one CSS pixel. */
import { isTyping } from '../../../engine/focus-scope.ts';
import type { Size } from '../../../engine/text/paragraph.ts';
import { simulated } from '../../native-window/edges.ts';

const LEAST_PHONE_SCALE = 2;
const USUAL_PHONE_SCALE = 3;
const ratio = globalThis.devicePixelRatio ?? 1;

/**
 * Fixed at start, because core keeps lengths in device pixels. After a zoom, every size is still right in dips.
 * Lengths in `px` were chosen on a phone, and a monitor's own pixels would make them three times as large.
 */
export const SCALE = __NSWEB_HAS_PIXEL_LENGTHS__ && ratio < LEAST_PHONE_SCALE ? USUAL_PHONE_SCALE : ratio;

let size: Size | undefined;
/** The size from before a keyboard took part of the height, while that keyboard is up or on its way down. */
let withoutKeyboard: Size | undefined;

// Added before any other listener, so that they all see the new size.
globalThis.addEventListener('resize', () => {
  const before = size;
  const whole = withoutKeyboard ?? before;
  size = undefined;
  if (!before || !whole) return;
  const { width, height } = viewport();
  const isCovered = width === whole.width && height < whole.height && (isTyping() || height >= before.height);
  withoutKeyboard = isCovered ? whole : undefined;
});

/** Cached, since reading it can force a reflow. A worker has no viewport. */
export function viewport(): Size {
  const body = globalThis.document?.body;
  return (size ??= { width: body?.clientWidth ?? 0, height: body?.clientHeight ?? 0 });
}

/** As on a device, a keyboard changes the room for the app but not the screen. */
export function screenSize(): Size {
  return __DEV__ && simulated.edges ? simulated.edges.screen() : (withoutKeyboard ?? viewport());
}

class MainScreen {
  readonly scale = SCALE;

  get widthDIPs(): number {
    return screenSize().width;
  }

  get heightDIPs(): number {
    return screenSize().height;
  }

  get widthPixels(): number {
    return Math.round(this.widthDIPs * SCALE);
  }

  get heightPixels(): number {
    return Math.round(this.heightDIPs * SCALE);
  }

  _updateMetrics(): void {
    size = undefined;
    viewport();
  }
}

export class Screen {
  static readonly mainScreen = new MainScreen();
}

export const screen = Screen;
