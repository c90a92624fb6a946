/** The one toast, which is also every snackbar and banner. As on Android, toasts wait their turn, and a bar takes the place of the last. */
import { createElement } from '../../../engine/dom.ts';
import { DragPriority, registerDrag } from '../../../engine/gestures/index.ts';
import { motionDuration } from '../../../engine/motion.ts';
import { completes } from '../../../engine/release.ts';
import { type AnyColor, cssColor } from '../colors.ts';
import './toast.css';

export const SHORT_MS = 2000;
export const LONG_MS = 3500;
const FADE_MS = 150;
/** Android drops an app's toasts beyond these. */
const MOST_WAITING = 5;

export type Ending = 'action' | 'swipe' | 'timeout' | 'manual' | 'consecutive';

export interface ToastOptions {
  text: unknown;
  title?: string;
  /** Infinity keeps it until it is dismissed. */
  durationMs?: number;
  /** Any of top, center and bottom, with left or right. */
  place?: string;
  /** In dips, away from the edges that it lies at. */
  offset?: { x?: number; y?: number };
  /** A bar as wide as the screen, which can be swiped away. */
  isBar?: boolean;
  maxLines?: number;
  isRtl?: boolean;
  color?: AnyColor;
  background?: AnyColor;
  action?: { text: string; color?: AnyColor };
  onTap?(): void;
}

export interface Toast {
  element: HTMLElement;
  ended: Promise<Ending>;
  end(how?: Ending): void;
}

/** The toasts in their order, each with the way to show it. The first is on the screen. */
const queue = new Map<Toast, () => void>();
/** The bar that is shown at each place. */
const bars = new Map<string | undefined, Toast>();
let region: HTMLElement | undefined;

/** Screen readers announce what is added to a region that was there before. */
function liveRegion(): HTMLElement {
  return (region ??= document.body.appendChild(Object.assign(createElement('div', ''), { role: 'status' })));
}

function build({
  text,
  title,
  place = 'bottom',
  offset,
  isBar,
  maxLines,
  isRtl,
  color,
  background,
}: ToastOptions): HTMLElement {
  const element = createElement('div', isBar ? 'ns-toast ns-snackbar' : 'ns-toast');
  const words = element.appendChild(createElement('div', ''));
  if (title) words.append(Object.assign(createElement('strong', ''), { textContent: title }));
  words.append(String(text ?? ''));
  if (maxLines) words.style.webkitLineClamp = String(maxLines);
  if (isRtl) element.dir = 'rtl';
  element.dataset.place = place.toLowerCase();
  const x = (offset?.x ?? 0) * (/right/i.test(place) ? -1 : 1);
  const y = (offset?.y ?? 0) * (/bottom/i.test(place) ? -1 : 1);
  Object.assign(element.style, {
    color: cssColor(color),
    background: cssColor(background),
    transform: `translate(${x}px, ${y}px)`,
  });
  return element;
}

function onSwipeAway(element: HTMLElement, listener: () => void): void {
  const putBack = (): void => void (element.style.translate = '');
  registerDrag(element, {
    axis: 'x',
    priority: DragPriority.row,
    onMove: ({ dx }) => (element.style.translate = `${dx}px`),
    onEnd: ({ dx, velocityX }) =>
      completes(Math.abs(dx) / element.offsetWidth, velocityX * Math.sign(dx)) ? listener() : putBack(),
    onCancel: putBack,
  });
}

export function showToast(options: ToastOptions): Toast {
  const { action, isBar, place, onTap, durationMs = SHORT_MS } = options;
  const element = build(options);
  const fade = (opacity: number[]): Animation => element.animate({ opacity }, motionDuration(FADE_MS));
  let isOver = false;
  let resolve: (how: Ending) => void;
  const toast: Toast = {
    element,
    ended: new Promise((settle) => (resolve = settle)),
    end(how = 'manual') {
      if (isOver) return;
      isOver = true;
      element.inert = true;
      const next = queue.delete(toast) && element.isConnected && [...queue.values()].at(0);
      if (how === 'consecutive' || next) element.remove();
      else fade([1, 0]).onfinish = () => element.remove();
      if (next) next();
      resolve(how);
    },
  };
  if (action?.text) {
    const button = element.appendChild(createElement('button', ''));
    button.textContent = action.text;
    button.style.color = cssColor(action.color);
    button.addEventListener('click', () => toast.end('action'));
  }
  element.classList.toggle('ns-touchable', !!(isBar || onTap));
  if (onTap) element.addEventListener('click', onTap);
  if (isBar) onSwipeAway(element, () => toast.end('swipe'));
  // It stays while the keyboard is on its action.
  const expire = (): void => {
    if (element.matches(':focus-within')) setTimeout(expire, SHORT_MS);
    else toast.end('timeout');
  };
  const show = (): void => {
    if (Number.isFinite(durationMs)) setTimeout(expire, durationMs);
    liveRegion().append(element);
    fade([0, 1]);
  };

  if (isBar) {
    bars.get(place)?.end('consecutive');
    bars.set(place, toast);
  } else if (queue.size < MOST_WAITING) queue.set(toast, show);
  else toast.end('consecutive');
  if (!isOver && (isBar || queue.size === 1)) show();
  return toast;
}
