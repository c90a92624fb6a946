/**
 * Makes `dist/angular`: the Angular that runs apps whose own is too old to compile. Its files are copied as they are
 * published, and `entries.json` gives the file behind each import path that is not simply a file's name.
 */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { gzipSync } from 'node:zlib';
import { globSync } from 'tinyglobby';
import { LOCALES, LOCALES_FILE } from '../bundler/flavours/angular/bundled/locales.ts';

interface Bundled {
  name: string;
  /** Its name in node_modules, if that differs. */
  installedAs?: string;
  /** The folder of the package that stands for the whole. */
  under?: string;
  files: string[];
  /** The file of the package's own name. Without it, the package's `exports` are followed. */
  main?: string;
}

const FESM = ['fesm2022/*.mjs'];
const UNUSED = ['**/upgrade.mjs', '**/signals-compat.mjs', 'umd.js'];

const wrapperOf = (plugin: string): Bundled => ({
  name: `${plugin}/angular`,
  files: ['fesm2020/*.mjs'],
  main: `fesm2020/${plugin}-angular.mjs`,
});

const BUNDLED: Bundled[] = [
  ...[
    'animations',
    'common',
    'compiler',
    'core',
    'forms',
    'platform-browser',
    'platform-browser-dynamic',
    'router',
  ].map((name) => ({
    name: `@angular/${name}`,
    files: FESM,
  })),
  { name: '@angular/http', files: ['fesm2015/http.js'], main: 'fesm2015/http.js' },
  { name: '@nativescript/angular', files: FESM },
  { name: '@nativescript/zone-js', files: ['dist/{core,utils,pre-zone-polyfills}.js'] },
  { name: 'zone.js', files: ['fesm2015/zone{,-testing}.js'], main: 'fesm2015/zone.js' },
  { name: 'reflect-metadata', files: ['ReflectLite.js'], main: 'ReflectLite.js' },
  // As ES5, since old libraries call its classes as functions to extend them.
  { name: 'rxjs', installedAs: 'rxjs-6', under: '_esm5', files: ['**/*.js'] },
  { name: 'rxjs-compat', under: '_esm5', files: ['**/*.js'] },
  wrapperOf('nativescript-ui-listview'),
  wrapperOf('nativescript-ui-sidedrawer'),
];

function entriesOf({ name, main }: Bundled, folder: string, files: string[]): string[][] {
  if (main) return [[name, `${name}/${main}`]];
  const { exports = {} } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as {
    exports?: Record<string, { default?: string }>;
  };
  return Object.entries(exports)
    .filter(([, target]) => files.includes(posix.normalize(target.default ?? '')))
    .map(([path, target]) => [posix.join(name, path), posix.join(name, target.default!)]);
}

function readSource(file: string): string {
  return readFileSync(file, 'utf8').replace(/^\/\/# sourceMappingURL=.*$/m, '');
}

function packLocales(nodeModules: string, dist: string): void {
  const cwd = join(nodeModules, LOCALES);
  const sources = globSync(['*.js', 'extra/*.js'], { cwd })
    .sort()
    .map((file) => [file.slice(0, -'.js'.length), readSource(join(cwd, file))]);
  writeFileSync(join(dist, LOCALES_FILE), gzipSync(JSON.stringify(Object.fromEntries(sources))));
}

export function bundleAngular(nodeModules: string, dist: string): void {
  const copy = (from: string, to: string): void => {
    const target = join(dist, 'angular', to);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, readSource(from));
  };
  const entries = BUNDLED.flatMap((bundled) => {
    const { name, installedAs = name, under = '' } = bundled;
    const folder = join(nodeModules, installedAs);
    const files = globSync(bundled.files, { cwd: join(folder, under), ignore: UNUSED });
    for (const file of files) copy(join(folder, under, file), join(name, file));
    for (const file of globSync('LICENSE*', { cwd: folder })) copy(join(folder, file), join(name, file));
    return entriesOf(bundled, folder, files);
  });
  packLocales(nodeModules, dist);
  writeFileSync(join(dist, 'angular', 'entries.json'), JSON.stringify(Object.fromEntries(entries)));
}
