/** Makes up for two ways of an iPhone's browser: its keyboard covers the page, and it zooms in on a small field. */
import { isTyping } from '../../engine/focus-scope.ts';

const NO_ZOOM = ', maximum-scale=1';

const visible = visualViewport!;
const viewportTag = document.querySelector<HTMLMetaElement>('meta[name=viewport]')!;
let inset = '';

function fitAboveKeyboard(): void {
  // The user's own zoom makes the visible part smaller too.
  const covered = Math.abs(visible.scale - 1) < 0.01 && isTyping() ? innerHeight - visible.height : 0;
  const top = Math.round(visible.offsetTop);
  const wanted = covered >= 1 ? `${top}px ${Math.round(covered) - top}px` : '';
  if (wanted === inset) return;
  document.body.style.marginBlock = inset = wanted;
  dispatchEvent(new Event('resize'));
  // Once the app has been laid out in the room that is left.
  requestAnimationFrame(() => isTyping() && document.activeElement!.scrollIntoView({ block: 'nearest' }));
}

/** Only while a field is being entered, so that the user can pinch at any other time. */
function limitZoom(isLimited: boolean): void {
  viewportTag.content =
    viewportTag.content.replace(NO_ZOOM, '') + (isLimited && visible.scale <= 1 ? NO_ZOOM : '');
}

export function start(): void {
  for (const type of ['resize', 'scroll']) visible.addEventListener(type, fitAboveKeyboard);
  addEventListener(
    'touchstart',
    ({ target, touches }) => limitZoom(touches.length === 1 && (target as Element).matches(':read-write')),
    { passive: true },
  );
  addEventListener('focusin', () => limitZoom(isTyping()));
  addEventListener('focusout', () => limitZoom(false));
}
