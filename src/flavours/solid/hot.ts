/** Gives solid-refresh what it expects of a bundler's `import.meta.hot`. */

const dataByFile = new Map<string, object>();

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
