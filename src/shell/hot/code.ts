/** Makes sure that a saved script shows: in place where its framework can do that, and otherwise by a reload. */
import { dismissError } from '../error-overlay.ts';
import { hasFailed, reportPassing } from '../errors.ts';

/** What is used of the bundler's private runtime, whose version is pinned with Vite's. */
declare const __rolldown_runtime__: {
  staticImports: Map<string, unknown>;
  isExecuted(id: string): boolean;
  markStale(ids: string[], generation: number): void;
  removeModuleCache(id: string): void;
  initModule(id: string): unknown;
};

/** These take care of themselves: see `index.ts`. */
const MARKUP_OR_STYLES = /\.(xml|s?css|sass)\b/i;

/** Vite ignores a change to a module that has not run, such as an unopened page's, which would then run as it was. */
function reloadForUnopenedCode(): void {
  const runtime = __rolldown_runtime__;
  const markStale = runtime.markStale.bind(runtime);
  runtime.markStale = (ids, generation) => {
    if (ids.some((id) => runtime.staticImports.has(id) && !runtime.isExecuted(id))) location.reload();
    markStale(ids, generation);
  };
}

/**
 * Vite hands a saved helper to the components that import it. Those see no change in themselves, and their running
 * instances would keep the old one. And a component that has thrown may have no instance to update.
 */
function reloadForWhatStaysStale(): void {
  const runtime = __rolldown_runtime__;
  const removeModuleCache = runtime.removeModuleCache.bind(runtime);
  let components: string[] = [];
  import.meta.hot?.on('vite:beforeUpdate', ({ updates }) => (components = updates.map(({ path }) => path)));
  runtime.removeModuleCache = (id) => {
    const isOfComponent = components.includes(id.replace(/\?.*/, ''));
    if (!MARKUP_OR_STYLES.test(id) && (!isOfComponent || hasFailed('code'))) location.reload();
    removeModuleCache(id);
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
      reportPassing(error);
      throw error;
    }
  };
}

export function followSavedCode(): void {
  showFaultsOfSavedCode();
  reloadForUnopenedCode();
  reloadForWhatStaysStale();
}
