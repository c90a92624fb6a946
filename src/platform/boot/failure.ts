/** Says so on the page when a built site cannot start. Development has its overlay for that. */
import { viewOf } from '../ui/core/view/element.ts';
import './failure.css';

/** An app may well show its first screen after an error, so the page is looked at this often. */
const LOOK_AGAIN_MS = 500;

export function showsAnything(): boolean {
  return [...document.body.children].some(
    (element) =>
      [element, ...element.querySelectorAll('*')].some(viewOf) &&
      ((element as HTMLElement).innerText?.trim() ||
        element.querySelector('img, input, canvas, svg, iframe')),
  );
}

function explain(error: unknown): void {
  const notice = Object.assign(document.createElement('div'), { className: 'ns-failure', role: 'alert' });
  const texts = { h1: 'This app could not start', p: error instanceof Error ? error.message : String(error) };
  for (const [tag, textContent] of Object.entries(texts))
    notice.append(Object.assign(document.createElement(tag), { textContent }));
  const timer = setInterval(() => {
    if (!showsAnything()) return void (notice.isConnected || document.body.append(notice));
    notice.remove();
    clearInterval(timer);
  }, LOOK_AGAIN_MS);
}

/** Only the first error counts: those that follow are often its effects. */
export function explainFailedStart(): void {
  const first = new AbortController();
  const onError = (error: unknown): void => {
    first.abort();
    if (!showsAnything()) explain(error);
  };
  addEventListener('error', ({ error, message }) => onError(error ?? message), { signal: first.signal });
  addEventListener('unhandledrejection', ({ reason }) => onError(reason), { signal: first.signal });
}
