/** The pages that the setting `urls` lists, by their names. */
import type { ListedPages } from './links.ts';
import { pageName } from './named-pages.ts';

const urls = __NSWEB_SETTINGS__.urls;
const { pages = {}, waitAt = [] } = typeof urls === 'object' ? urls : {};

export const PAGES: ListedPages = Object.fromEntries(
  Object.entries(pages).map(([name, list]) => [pageName(name), list]),
);

/** While one of these is in front, a link waits. */
export function holdsLinks(name: string | undefined): boolean {
  return waitAt.some((page) => pageName(page) === name);
}
