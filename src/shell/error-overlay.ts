/** Shows the app's uncaught errors over the page, with the lines of the app that threw them. */
import { createElement } from '../engine/dom.ts';
import './error-overlay.css';
import { type Call, callsOf, describeCall } from './stack-trace.ts';

let overlay: HTMLDialogElement | undefined;
let isShowingUncaught = false;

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

export function isShowingError(): boolean {
  return isShowingUncaught;
}

export function showUncaught(error: unknown): void {
  showError(error);
  isShowingUncaught = true;
}
