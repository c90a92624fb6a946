/** Shows the app's uncaught errors over the page, with the lines of the app that threw them. */
import { createElement } from '../engine/dom.ts';
import './error-overlay.css';
import { type Call, callsOf, describeCall } from './stack-trace.ts';

let overlay: HTMLDialogElement | undefined;
let isShowingUncaught = false;
let hasMarkupFailed = false;

function appendText(parent: Element, tag: 'p' | 'pre' | 'summary' | 'button', text: string): HTMLElement {
  return parent.appendChild(Object.assign(createElement(tag, ''), { textContent: text }));
}

function showCalls(trace: HTMLElement, calls: Call[]): void {
  const own = calls.filter(({ isOwn }) => isOwn);
  if (own[0]?.code) appendText(trace, 'pre', own[0].code.trim());
  if (own.length > 0) appendText(trace, 'p', own.map(describeCall).join('\n'));
  if (calls.length === own.length) return;
  const all = trace.appendChild(createElement('details', ''));
  appendText(all, 'summary', 'All calls');
  appendText(all, 'p', calls.map(describeCall).join('\n'));
}

export function dismissError(): void {
  overlay?.remove();
  overlay = undefined;
  isShowingUncaught = false;
}

export function showError(error: unknown): void {
  // The first error is the one to fix; those that follow are often its effects.
  if (isShowingUncaught) return;
  dismissError();
  overlay = createElement('dialog', 'ns-error-overlay');
  overlay.role = 'alertdialog';
  overlay.ariaLabel = 'Error';
  appendText(overlay, 'p', error instanceof Error ? error.message : String(error));
  const trace = overlay.appendChild(createElement('div', 'ns-error-trace'));
  void callsOf(error).then((calls) => showCalls(trace, calls));
  appendText(overlay, 'button', 'Dismiss').addEventListener('click', dismissError);
  overlay.addEventListener('close', dismissError);
  document.body.append(overlay);
  overlay.showModal();
}

/** Whether an error may have left a page half built, or not built at all, so that there is nothing to update. */
export function isAppBroken(): boolean {
  return isShowingUncaught || hasMarkupFailed;
}

function onUncaught(error: unknown): void {
  showError(error);
  isShowingUncaught = true;
  hasMarkupFailed ||= error instanceof Error && /\.xml\b/i.test(error.message);
}

export function showErrors(): void {
  addEventListener('error', ({ error, message }) => onUncaught(error ?? message));
  addEventListener('unhandledrejection', ({ reason }) => onUncaught(reason));
}
