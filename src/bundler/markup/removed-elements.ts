/** The elements that core once had, which old markup uses without a namespace. */
import { findFile, ownFile } from '../../project/paths.ts';

export const REMOVED_ELEMENTS = [
  'Border',
  'BottomNavigation',
  'Tabs',
  'TabContentItem',
  'TabStrip',
  'TabStripItem',
];
const FOLDERS = ['legacy/ui', 'legacy/ui/tab-navigation-base'];

/** As in old core, `TabStrip` is in a file named `tab-strip`. */
export function removedElementFile(className: string): string | undefined {
  if (!REMOVED_ELEMENTS.includes(className)) return undefined;
  const name = className.replace(/\B[A-Z]/g, '-$&').toLowerCase();
  return FOLDERS.map((folder) => findFile(ownFile(`${folder}/${name}`), ['.js'])).find(Boolean);
}
