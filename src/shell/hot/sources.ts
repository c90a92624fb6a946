/** The latest content of the app's markup files and stylesheets, by their paths in the project. */

/** A file that could not be compiled has its error as its content. */
const contents = new Map<string, unknown>();
const filesByName = new Map<string, string>();
let listener: ((file: string) => void) | undefined;

/** Those that scripts imported, which apply to the whole app, in the order in which they did. */
export const importedStylesheets = new Set<string>();

/** Called by a file's module each time that it runs. */
export function offer(file: string, content: unknown): void {
  const isUpdate = contents.has(file);
  contents.set(file, content);
  if (isUpdate) listener?.(file);
}

export function contentOf(file: string): unknown {
  const content = contents.get(file);
  if (content instanceof Error) throw content;
  return content;
}

/** `name` is what core knows the file by: relative to the source folder, and without a platform's suffix. */
export function loaderOf(name: string, file: string): () => unknown {
  filesByName.set(name, file);
  return () => contentOf(file);
}

export function fileNamed(name: string): string {
  return filesByName.get(name.replace(/^\.\//, '')) ?? name;
}

export function onSaved(callback: typeof listener): void {
  listener = callback;
}
