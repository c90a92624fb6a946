/**
 * Copies the one build that web implementations use of each of their libraries, and points their imports at it. Most of these
 * packages hold many builds and their source maps, which every user would install if they were dependencies.
 */
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { globSync } from 'tinyglobby';
import { normalizePath } from 'vite';
import { splitSpecifier } from '../project/paths.ts';

/** By the specifier that imports it: the file in node_modules, its name here, and the files beside it that it needs. */
const FILES: Record<string, [source: string, name: string, beside?: string]> = {
  // 3.46 is the last release whose web build has FTS3 and FTS4, which are all the full-text search that Android has.
  '@sqlite.org/sqlite-wasm/sqlite3.wasm': [
    '@sqlite.org/sqlite-wasm/sqlite-wasm/jswasm/sqlite3.wasm',
    'sqlite3.wasm',
  ],
  // The light player has no expressions, which need `eval`.
  'lottie-web': ['lottie-web/build/player/esm/lottie_light.min.js', 'lottie.js'],
  'chart.js': ['chart.js/dist/chart.js', 'chart.js', 'chunks/*.js'],
  '@kurkle/color': ['@kurkle/color/dist/color.esm.js', 'color.js'],
  leaflet: ['leaflet/dist/leaflet-src.esm.js', 'leaflet.js'],
  'leaflet/dist/leaflet.css': ['leaflet/dist/leaflet.css', 'leaflet.css', 'images/*'],
  'barcode-detector/ponyfill': ['barcode-detector/dist/es/ponyfill.js', 'ponyfill.js', 'zxing-exported.js'],
  'zxing-wasm/reader/zxing_reader.wasm': ['zxing-wasm/dist/reader/zxing_reader.wasm', 'reader.wasm'],
  '@maplibre/maplibre-gl-style-spec': ['@maplibre/maplibre-gl-style-spec/dist/index.mjs', 'style-spec.js'],
  'socket.io-client': ['socket.io-client/dist/socket.io.esm.min.js', 'socket.io.js'],
  'socket.io-client-2': ['socket.io-client-2/dist/socket.io.slim.js', 'socket.io.cjs'],
  cropperjs: ['cropperjs/dist/cropper.esm.js', 'cropper.js'],
  'cropperjs/dist/cropper.css': ['cropperjs/dist/cropper.css', 'cropper.css'],
  signature_pad: ['signature_pad/dist/signature_pad.js', 'signature_pad.js'],
  fflate: ['fflate/esm/browser.js', 'fflate.js'],
  'sprintf-js': ['sprintf-js/src/sprintf.js', 'sprintf.cjs'],
  'eventsource-parser': ['eventsource-parser/dist/index.js', 'parser.js'],
};

export function bundleLibraries(nodeModules: string, dist: string): void {
  const bundled = new Map<string, string>();
  for (const [specifier, [source, name, beside = []]] of Object.entries(FILES)) {
    const library = splitSpecifier(source).name;
    const folder = join(dist, 'libraries', library);
    bundled.set(specifier, join(folder, name));
    cpSync(join(nodeModules, source), join(folder, name));
    const cwd = dirname(join(nodeModules, source));
    for (const file of globSync(beside, { cwd })) cpSync(join(cwd, file), join(folder, file));
    for (const licence of globSync('LICENSE*', { cwd: join(nodeModules, library), absolute: true }))
      cpSync(licence, join(folder, basename(licence)));
  }
  for (const file of globSync('{plugins,libraries}/**/*.js', { cwd: dist, absolute: true })) {
    const code = readFileSync(file, 'utf8');
    const pointed = code
      .replace(/^\/\/# sourceMappingURL=.*$/m, '')
      .replace(/(?<=(?:from |import[ (])['"])[^'"?]+/g, (specifier) =>
        bundled.has(specifier) ? normalizePath(relative(dirname(file), bundled.get(specifier)!)) : specifier,
      );
    if (pointed !== code) writeFileSync(file, pointed);
  }
}
