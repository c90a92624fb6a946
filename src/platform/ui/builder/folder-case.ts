/** On macOS and Windows, git does not notice when a folder's name changes case, so a clone may have the old one. */

/** A module's name, with its folder as the app has it. */
export function respellFolder(path: string, modules: string[]): string {
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  if (modules.some((name) => name.startsWith(folder))) return path;
  const twin = modules.find((name) => name.toLowerCase().startsWith(folder.toLowerCase()));
  return twin ? twin.slice(0, folder.length) + path.slice(folder.length) : path;
}
