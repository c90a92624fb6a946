/** What a desktop needs. A phone has no use for most of it, so it is fetched apart. */
import { printWholePages } from './print.ts';
import { showScrollBars } from './scroll-bars.ts';
import { scrollByKeys, scrollByWheel } from './scrolling.ts';

let hasStarted = false;

export function start(): void {
  if (hasStarted) return;
  hasStarted = true;
  showScrollBars();
  scrollByKeys();
  scrollByWheel();
  printWholePages();
}
