/** android.view.Window: the system bars' colours, and the window's flags. */
import { reportAbsent } from '../../../platform/absent/report.ts';
import { Color } from '../../../platform/color/index.ts';
import { refreshDocumentTitle } from '../../../platform/ui/frame/document-title.ts';
import { windowBars } from '../../../platform/ui/frame/theme-color.ts';
import { keepScreenOn } from '../../../plugins/_shared/device/wake-lock.ts';
import { nameClass, NativeObject } from '../../_shared/object.ts';
import { provide } from '../../_shared/registry.ts';
import { View } from './View.ts';
import { LayoutParams } from './WindowManager.ts';

const HONOURED_FLAGS = LayoutParams.FLAG_KEEP_SCREEN_ON | LayoutParams.FLAG_DRAWS_SYSTEM_BAR_BACKGROUNDS;
const NO_ROOM = "The app's window keeps its size and its bars.";

class DecorView extends NativeObject {
  #flags = 0;

  getWindowToken = (): object => this;
  getSystemUiVisibility = (): number => this.#flags;

  setSystemUiVisibility(flags: number): void {
    this.#flags = flags;
    windowBars.statusStyle = flags & View.SYSTEM_UI_FLAG_LIGHT_STATUS_BAR ? 'dark' : 'light';
    refreshDocumentTitle();
    if (
      flags &
      (View.SYSTEM_UI_FLAG_FULLSCREEN |
        View.SYSTEM_UI_FLAG_LAYOUT_FULLSCREEN |
        View.SYSTEM_UI_FLAG_HIDE_NAVIGATION)
    )
      reportAbsent('A flag of setSystemUiVisibility that hides a bar, or lays out under one,', NO_ROOM);
  }
}

export class Window extends NativeObject {
  readonly #decor = new DecorView();
  #navigationColor = 0;

  getDecorView = (): DecorView => this.#decor;
  getStatusBarColor = (): number => (windowBars.statusColor?.argb ?? 0) | 0;
  getNavigationBarColor = (): number => this.#navigationColor;
  /** The simulated device has gesture navigation, whose bar takes no colour. */
  setNavigationBarColor = (color: number): void => void (this.#navigationColor = color);
  addFlags = (flags: number): void => this.setFlags(flags, flags);
  clearFlags = (flags: number): void => this.setFlags(0, flags);

  setStatusBarColor(color: number): void {
    windowBars.statusColor = new Color(color >>> 0);
    refreshDocumentTitle();
  }

  setFlags(flags: number, mask: number): void {
    if (mask & LayoutParams.FLAG_KEEP_SCREEN_ON)
      void keepScreenOn(!!(flags & LayoutParams.FLAG_KEEP_SCREEN_ON));
    if (flags & mask & ~HONOURED_FLAGS)
      reportAbsent(`The window's flag 0x${((flags & mask & ~HONOURED_FLAGS) >>> 0).toString(16)}`, NO_ROOM);
  }
}

// Apps give a bar its colour so, on the web too.
Object.defineProperty(Color.prototype, 'android', {
  get(this: Color) {
    return this.argb | 0;
  },
});

provide({ 'android.view.Window': Window });
nameClass(DecorView, 'android.view.View');
