/** Shows a saved stylesheet or markup file in the running app, and reloads for whatever cannot be shown so. */
import { dismissError, isAppBroken, showError } from '../error-overlay.ts';
import { rebuild } from './markup.ts';
import { contentOf, onSaved } from './sources.ts';
import { recordStyleScopes, restyle } from './styles.ts';

/** What is used of the bundler's private runtime, whose version is pinned with Vite's. */
declare const __rolldown_runtime__: {
  staticImports: Map<string, unknown>;
  isExecuted(id: string): boolean;
  markStale(ids: string[], generation: number): void;
  removeModuleCache(id: string): void;
  initModule(id: string): unknown;
};

const saved = new Set<string>();

function apply(): void {
  const files = [...saved];
  const markup = new Set(files.filter((file) => /\.xml$/i.test(file)));
  saved.clear();
  try {
    // A faulty file throws here, and the screen stays as it was.
    files.forEach(contentOf);
    if (markup.size > 0 && isAppBroken()) return location.reload();
    if (markup.size < files.length) restyle();
    if (markup.size > 0 && !rebuild(markup)) return location.reload();
    if (markup.size > 0) dismissError();
  } catch (error) {
    showError(error);
  }
}

/** Vite ignores a change to a module that has not run, such as an unopened page's, which would then run as it was. */
function reloadForUnopenedCode(): void {
  const runtime = __rolldown_runtime__;
  const markStale = runtime.markStale.bind(runtime);
  runtime.markStale = (ids, generation) => {
    if (ids.some((id) => runtime.staticImports.has(id) && !runtime.isExecuted(id))) location.reload();
    markStale(ids, generation);
  };
}

/** Vite only logs what a saved component's module throws, and the screen would stay as it was with no word why. */
function showFaultsOfSavedCode(): void {
  const runtime = __rolldown_runtime__;
  const [removeModuleCache, initModule] = [
    runtime.removeModuleCache.bind(runtime),
    runtime.initModule.bind(runtime),
  ];
  const [savedIds, faultyIds] = [new Set<string>(), new Set<string>()];
  runtime.removeModuleCache = (id) => (savedIds.add(id), removeModuleCache(id));
  runtime.initModule = (id) => {
    const isSaved = savedIds.delete(id);
    try {
      const result = initModule(id);
      if (faultyIds.delete(id)) dismissError();
      return result;
    } catch (error) {
      if (!isSaved) throw error;
      faultyIds.add(id);
      reportError(error);
      throw error;
    }
  };
}

export function followSaves(): void {
  showFaultsOfSavedCode();
  recordStyleScopes();
  reloadForUnopenedCode();
  onSaved((file) => {
    // One save can change several: with Tailwind, a page changes the stylesheet too.
    if (saved.size === 0) queueMicrotask(apply);
    saved.add(file);
  });
}
