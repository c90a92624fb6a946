/** Shows the app's uncaught errors over the page. Saving a file reloads the page, which clears them. */
import { createElement } from '../engine/dom.ts';
import './error-overlay.css';

function show(error: unknown): void {
  if (document.querySelector('.ns-error-overlay')) return;
  const overlay = createElement('dialog', 'ns-error-overlay');
  overlay.role = 'alertdialog';
  overlay.ariaLabel = 'Error';
  overlay.appendChild(createElement('p', '')).textContent =
    error instanceof Error ? error.message : String(error);
  const close = overlay.appendChild(createElement('button', ''));
  close.textContent = 'Dismiss';
  close.addEventListener('click', () => overlay.close());
  overlay.addEventListener('close', () => overlay.remove());
  document.body.append(overlay);
  overlay.showModal();
}

export function showErrors(): void {
  addEventListener('error', ({ error, message }) => show(error ?? message));
  addEventListener('unhandledrejection', ({ reason }) => show(reason));
}
