/** Shows a saved stylesheet or markup file in the running app, and reloads for whatever cannot be shown so. */
import { dismissError, isShowingError, showError } from '../error-overlay.ts';
import { hasFailed } from '../errors.ts';
import { followSavedCode } from './code.ts';
import { rebuild } from './markup.ts';
import { contentOf, onSaved } from './sources.ts';
import { recordStyleScopes, restyle } from './styles.ts';

const saved = new Set<string>();

function apply(): void {
  const files = [...saved];
  const markup = new Set(files.filter((file) => /\.xml$/i.test(file)));
  saved.clear();
  try {
    // A faulty file throws here, and the screen stays as it was.
    files.forEach(contentOf);
    if (markup.size > 0 && (isShowingError() || hasFailed('markup'))) return location.reload();
    if (markup.size < files.length) restyle();
    if (markup.size > 0 && !rebuild(markup)) return location.reload();
    if (markup.size > 0) dismissError();
  } catch (error) {
    showError(error);
  }
}

export function followSaves(): void {
  followSavedCode();
  recordStyleScopes();
  onSaved((file) => {
    // One save can change several: with Tailwind, a page changes the stylesheet too.
    if (saved.size === 0) queueMicrotask(apply);
    saved.add(file);
  });
}
