/**
 * Copies the shared files that web forms extend to `dist/plugins`, where their imports find them. An app's own copy of
 * a plugin may be of an older version that has no such file, or of another package that the plugin was once part of.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';

const SHARED_FILES = {
  'nativescript-ui-listview': 'common.js',
  '@nativescript-community/ui-collectionview': 'index-common.js',
  '@nativescript-community/ui-pulltorefresh': 'index.common.js',
};

export function carryPlugins(nodeModules: string, dist: string): void {
  for (const [name, shared] of Object.entries(SHARED_FILES)) {
    const cwd = join(nodeModules, name);
    for (const file of [shared, ...globSync('LICENSE*', { cwd })]) {
      const text = readFileSync(join(cwd, file), 'utf8').replace(/^\/\/# sourceMappingURL=.*$/m, '');
      writeFileSync(join(dist, 'plugins', name, file), text);
    }
  }
}
