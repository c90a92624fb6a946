/** Shows how far a build has come: a line for each stage, and in a terminal a count of modules. */
import type { Plugin } from 'vite';

const REDRAW_MS = 80;
const CLEAR_LINE = '\r\u001b[K';

export function progressPlugin(): Plugin {
  const { stdout } = process;
  let modules = 0;
  let drawnAt = 0;
  const count = (): void => {
    modules++;
    if (Date.now() - drawnAt < REDRAW_MS) return;
    drawnAt = Date.now();
    // The cursor goes back to the start, so that a warning writes over the count.
    stdout.write(`${CLEAR_LINE}  Compiling: ${modules} modules\r`);
  };
  return {
    name: 'nsweb:progress',
    moduleParsed: stdout.isTTY ? count : undefined,
    buildEnd(error) {
      if (stdout.isTTY) stdout.write(CLEAR_LINE);
      if (!error) console.log(`  Compiled ${[...this.getModuleIds()].length} modules. Minifying…`);
    },
  };
}
