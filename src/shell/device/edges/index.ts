/** Gives the screen a device's edges: its status bar, cutout and home bar, and a keyboard while a field has the focus. */
import { isTyping } from '../../../engine/focus-scope.ts';
import { IS_IOS_LOOK, LOOK } from '../../../platform/look/look.ts';
import { type Edges, NO_INSETS, simulated } from '../../../platform/native-window/edges.ts';
import type { Box } from '../../../platform/ui/core/view/box.ts';
import { measureAllAgain } from '../../../platform/ui/core/view/surface.ts';
import { handDownInsets } from './android.ts';
import { type Bars, barsOf } from './bars.ts';
import { iosEdges } from './ios.ts';
import { createBarsElement } from './status.ts';

const NO_BARS: Bars = { ...NO_INSETS, keyboard: 0 };
/** Between the keyboard and a field that the window has moved up for. */
const FIELD_MARGIN_DIP = 8;
const SETTLE_MS = 150;

let wanted = { hasBars: false, hasKeyboard: false };
let screen = { width: 0, height: 0 };
let bars = NO_BARS;
/** What the system covers of the app's window. */
let insets: Box = NO_INSETS;
let element: HTMLElement | undefined;
let shown = '';

const EDGES: Edges = {
  screen: () => screen,
  statusBarHeight: () => bars.top,
  ...(IS_IOS_LOOK && iosEdges(() => bars)),
};

/** Left to itself, Android resizes a window that can scroll, and moves any other. iOS does neither. */
function keyboardMode(): 'resize' | 'pan' | 'nothing' {
  if (IS_IOS_LOOK) return 'nothing';
  if (__NSWEB_WIDGETS__.softInput !== 'unspecified') return __NSWEB_WIDGETS__.softInput;
  return __NSWEB_WIDGETS__.isEdgeToEdge || document.querySelector('.ns-scroller:not([inert] *)')
    ? 'resize'
    : 'pan';
}

function update(): void {
  screen = { width: innerWidth, height: innerHeight };
  const device = barsOf(LOOK, screen.width, screen.height);
  bars = wanted.hasBars ? device : NO_BARS;
  const keyboard = wanted.hasKeyboard && isTyping() ? device.keyboard : 0;
  const mode = keyboard ? keyboardMode() : 'nothing';
  const foot = mode === 'resize' ? keyboard : bars.bottom;
  const isWhole = IS_IOS_LOOK || __NSWEB_WIDGETS__.isEdgeToEdge;
  insets = {
    ...bars,
    top: isWhole || __NSWEB_WIDGETS__.hasTranslucentStatusBar ? bars.top : 0,
    bottom: isWhole ? foot : 0,
  };

  const root = document.documentElement;
  const lengths = { 'safe-top': insets.top, 'safe-bottom': insets.bottom, keyboard };
  for (const [name, dips] of Object.entries(lengths)) root.style.setProperty(`--ns-${name}`, `${dips}px`);
  element!.style.cssText = `--top: ${bars.top}px; --bottom: ${bars.bottom}px`;
  element!.dataset.cutout = bars.cutout ?? '';
  document.body.style.insetBlock = `${bars.top - insets.top}px ${foot - insets.bottom}px`;
  document.body.style.translate = '';
  simulated.edges = wanted.hasBars || keyboard ? EDGES : undefined;

  const state = JSON.stringify([bars, foot]);
  if (state !== shown) {
    shown = state;
    measureAllAgain();
    dispatchEvent(new Event('resize'));
  }
  const field = document.activeElement;
  if (mode === 'resize') requestAnimationFrame(() => field?.scrollIntoView({ block: 'nearest' }));
  if (mode !== 'pan' || !field) return;
  const hidden = field.getBoundingClientRect().bottom + FIELD_MARGIN_DIP - (screen.height - keyboard);
  if (hidden > 0) document.body.style.translate = `0 ${-Math.min(hidden, keyboard)}px`;
}

export function showEdges(choice: typeof wanted): void {
  wanted = { hasBars: choice.hasBars, hasKeyboard: choice.hasKeyboard };
  if (!element && !wanted.hasBars && !wanted.hasKeyboard) return;
  if (!element) {
    element = document.documentElement.appendChild(createBarsElement());
    if (!IS_IOS_LOOK) handDownInsets(() => insets);
    addEventListener('resize', update);
    // A moment later, when the focus has arrived, and the tap that moved it has found its view.
    for (const type of ['focusin', 'focusout'])
      addEventListener(type, () => wanted.hasKeyboard && setTimeout(update, SETTLE_MS));
  }
  update();
}
