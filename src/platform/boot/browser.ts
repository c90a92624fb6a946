/** Fetches the parts of the platform that only some browsers need. */
import { track } from '../../engine/activity.ts';
import { watchForKeys } from '../../engine/focus-scope.ts';
import { IS_IOS_SAFARI } from '../platform/device/index.ts';

const PRINT_AFTER_MS = 2000;

function fetchPart(part: Promise<{ start(): void }>): void {
  void track(part.then(({ start }) => start())).catch(reportError);
}

export function fitBrowser(): void {
  watchForKeys();
  const { dataset } = document.documentElement;
  // A frame's size is the embedding page's choice.
  if (self !== top && dataset.width === 'phone') delete dataset.width;
  if (IS_IOS_SAFARI) fetchPart(import('../native-window/ios-safari.ts'));
  // A phone can print too, and when it does it is too late to fetch anything.
  setTimeout(
    () =>
      void import('../desktop/print.ts').then(
        ({ printWholePages }) => printWholePages(),
        () => {},
      ),
    PRINT_AFTER_MS,
  );
  const fetchDesktop = (): void => fetchPart(import('../desktop/index.ts'));
  if (matchMedia('(any-pointer: fine)').matches) fetchDesktop();
  // A tablet may be given a mouse or a keyboard later.
  else {
    addEventListener('pointerover', ({ pointerType }) => pointerType === 'mouse' && fetchDesktop());
    addEventListener('keydown', fetchDesktop, { once: true });
  }
}
