/**
 * Copies the one build that web implementations use of each library whose package holds twenty, and points their imports at it.
 * As dependencies, these packages would double nsweb's installed size.
 */
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { globSync } from 'tinyglobby';
import { normalizePath } from 'vite';

/** By the specifier that imports it: the file in node_modules, and its name here. */
const FILES: Record<string, [source: string, name: string]> = {
  'sql.js': ['sql.js/dist/sql-wasm-browser.js', 'sql.cjs'],
  'sql.js/dist/sql-wasm-browser.wasm': ['sql.js/dist/sql-wasm-browser.wasm', 'sql.wasm'],
  // The light player has no expressions, which need `eval`.
  'lottie-web': ['lottie-web/build/player/esm/lottie_light.min.js', 'lottie.js'],
};

export function bundleLibraries(nodeModules: string, dist: string): void {
  const bundled = new Map<string, string>();
  for (const [specifier, [source, name]] of Object.entries(FILES)) {
    const [library] = source.split('/');
    const folder = join(dist, 'libraries', library);
    bundled.set(specifier, join(folder, name));
    cpSync(join(nodeModules, source), join(folder, name));
    for (const licence of globSync('LICENSE*', { cwd: join(nodeModules, library), absolute: true }))
      cpSync(licence, join(folder, basename(licence)));
  }
  for (const file of globSync('plugins/**/*.js', { cwd: dist, absolute: true })) {
    const code = readFileSync(file, 'utf8');
    const pointed = code.replace(/(?<=(?:from |import\()['"])[^'"?]+/g, (specifier) =>
      bundled.has(specifier) ? normalizePath(relative(dirname(file), bundled.get(specifier)!)) : specifier,
    );
    if (pointed !== code) writeFileSync(file, pointed);
  }
}
