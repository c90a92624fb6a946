/** Prints the running app's errors in the terminal. The page names the app's own lines, where Vite would name the bundle's. */
import type { Plugin } from 'vite';

export function errorsPlugin(): Plugin {
  return {
    name: 'nsweb:errors',
    configureServer({ hot, config }) {
      hot.on('nsweb:error', (text: unknown) => config.logger.error(String(text)));
    },
  };
}
