/** Gives solid-refresh what it expects of a bundler's `import.meta.hot`. */

const dataByFile = new Map<string, object>();

/** Its importers keep the exports that they have, which is right only for components. */
export function checkExports(saved: object = {}): void {
  const isComponent = ([name, value]: [string, unknown]): boolean =>
    typeof value === 'function' && /^([A-Z]|default$)/.test(name);
  if (!Object.entries(saved).every(isComponent)) location.reload();
}

/** Called whenever a module of components runs. */
export function hotOf(file: string): object {
  const isSaved = dataByFile.has(file);
  if (!isSaved) dataByFile.set(file, {});
  const reload = (): void => location.reload();
  return {
    data: dataByFile.get(file),
    accept: (swap?: (module: object) => void) => isSaved && queueMicrotask(() => swap?.({})),
    decline: () => isSaved && reload(),
    invalidate: reload,
  };
}
