/** The elements that core once had, which old markup uses without a namespace. */
import { elementClassName } from './elements.ts';
import type { MarkupElement } from './scan.ts';
import { findFile, ownFile } from '../paths.ts';

const FOLDERS = ['legacy/ui', 'legacy/ui/tab-navigation-base'];

/** As in old core, `TabStrip` is in a file named `tab-strip`. */
export function removedElementFile(element: string): string | undefined {
  if (!/^[\w-]+$/.test(element)) return undefined;
  const name = elementClassName(element)
    .replace(/\B[A-Z]/g, '-$&')
    .toLowerCase();
  return FOLDERS.map((folder) => findFile(ownFile(`${folder}/${name}`), ['.js'])).find(Boolean);
}

/** Statements that give the builder those of them that this markup uses, so that no other app downloads them. */
export function restoreRemovedElements(elements: MarkupElement[]): string[] {
  const builder = JSON.stringify(ownFile('platform/ui/builder/element-class.js'));
  return [...new Set(elements.map(({ name }) => name))].flatMap((name) => {
    const file = removedElementFile(name);
    const type = elementClassName(name);
    return file
      ? `require(${builder}).restoreElement("${type}", require(${JSON.stringify(file)}).${type});\n`
      : [];
  });
}
