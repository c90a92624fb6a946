/**
 * Copies the shared files that web implementations extend to `dist/plugins`, where their imports find them. An app's own copy of
 * a plugin may be of an older version that has no such file, or of another package that the plugin was once part of.
 */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { manifests } from '../bundler/implementations/manifests.ts';

export function bundlePlugins(nodeModules: string, dist: string): void {
  for (const { name, bundledFiles } of manifests()) {
    if (!bundledFiles) continue;
    const cwd = join(nodeModules, name);
    for (const file of [...bundledFiles, ...globSync('LICENSE*', { cwd })]) {
      const text = readFileSync(join(cwd, file), 'utf8')
        .replace(/^\/\/# sourceMappingURL=.*$/m, '')
        // Whatever platform the app is told, these run on the web.
        .replace(/\b__(ANDROID|IOS|APPLE)__\b/g, 'false');
      const target = join(dist, 'plugins', name, file);
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, text);
    }
  }
}
