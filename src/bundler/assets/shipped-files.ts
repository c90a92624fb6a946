/** The files that a running app can read: those that NativeScript's bundlers would copy to the device. */
import { existsSync, readFileSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { chooseVariants } from '../../project/look.ts';
import { isFile, isInside } from '../../project/paths.ts';
import type { Project } from '../../project/project.ts';
import { readText } from '../../project/read-text.ts';
import { sourceFiles } from '../../project/source-files.ts';
import type { Additions, CopyRule } from '../../project/webpack/additions.ts';
import { applies } from '../legacy/rules.ts';

const STOCK_PATTERNS = ['**/*.{png,jpg,jpeg,gif,webp,avif,bmp,svg}', 'assets/**', 'fonts/**'];
const CODE =
  /\.([cm]?[jt]sx?|vue|svelte|xml|s[ac]ss|less|map|md)$|(^|\/)(package(-lock)?|tsconfig.*)\.json$|^[^.]*$/i;
const OF_TESTS = /(^|\/)__(tests|mocks)__\//;
const KEY_STORE = /\.(keystore|jks|p12|pfx|p8|mobileprovision)$/i;

export interface Shipment {
  /** Each file, by its path in the app's folder on a device. */
  files: Map<string, string>;
  /** Data files of the source folder that no rule copies, relative to that folder. */
  leftOut: string[];
  /** Private keys that a rule would have copied. A site is public, so they are not in `files`. */
  keys: string[];
}

function holdsKey(file: string): boolean {
  return (
    KEY_STORE.test(file) ||
    (/\.(pem|key|json)$/i.test(file) && /-----BEGIN [A-Z ]*PRIVATE KEY/.test(readFileSync(file, 'latin1')))
  );
}

/** As copy-webpack-plugin reads a pattern: a file loses its folder, a folder its name, and a glob nothing. */
function copiedBy({ from, to = '', context = '', ignore }: CopyRule, project: Project): [string, string][] {
  // A destination is given from the output folder, or as the file that is replaced.
  const target = !posix.isAbsolute(to)
    ? to
    : isInside(to, project.sourceDir)
      ? posix.relative(project.sourceDir, to)
      : to.replace(/^.*\/(dist|app)(\/|$)/, '');
  const place = (path: string): string => {
    const { dir, name, ext, base } = posix.parse(path);
    const parts: Record<string, string> = {
      '[path]': dir && `${dir}/`,
      '[name]': name,
      '.[ext]': ext,
      '[ext]': ext,
      '[base]': base,
    };
    const filled = target.replace(/\.\[ext\]|\[(path|name|ext|base)\]/g, (part) => parts[part]);
    return posix.normalize(filled === target ? `./${target}/${path}` : filled);
  };
  const source = posix.resolve(context, from);
  if (isFile(source))
    return [
      [
        posix.extname(target) && !target.includes('[')
          ? posix.normalize(target)
          : place(posix.basename(source)),
        source,
      ],
    ];
  const isFolder = !isDynamicPattern(from) && existsSync(source) && statSync(source).isDirectory();
  const cwd = isFolder ? source : context;
  const skipped = [
    ...ignore,
    '**/App_Resources',
    ...(from.includes('node_modules') ? [] : ['**/node_modules']),
  ];
  return globSync(isFolder ? '**' : from, { cwd, ignore: skipped })
    .sort()
    .map((path) => [place(path), posix.resolve(cwd, path)]);
}

/** An Angular component's template and styles are bundled. Shipped too, they would reload the app when saved. */
function isOfComponent(path: string, { flavour, sourceDir }: Project): boolean {
  const script = path.replace(/(\.(tns|android|ios))?\.(html|css)$/, '.ts');
  return flavour === 'angular' && script !== path && isFile(`${sourceDir}/${script}`);
}

/** The data files that an app could read with no copy rule. If it may have been bundled, only those that it names. */
function unbundledData(project: Project, data: string[]): string[] {
  if (applies('noBundler', project)) return data;
  if (!applies('optionalBundler', project) || data.length === 0) return [];
  const sources = sourceFiles(project, ['**/*.{js,ts,xml,html}']).map((path) =>
    readText(`${project.sourceDir}/${path}`),
  );
  return data.filter((path) => sources.some((source) => source.includes(posix.basename(path))));
}

export function shipmentOf(project: Project, { copyRules, replacements }: Additions): Shipment {
  const { sourceDir, settings } = project;
  const data = sourceFiles(project, ['**']).filter(
    (path) => !CODE.test(path) && !isOfComponent(path, project),
  );
  const own = [
    ...sourceFiles(project, [
      ...STOCK_PATTERNS,
      ...(settings.files ?? []).flatMap((pattern) => [pattern, posix.join(pattern, '**')]),
    ]),
    ...unbundledData(project, data),
  ];
  const copied = new Map([
    ...own.map((path): [string, string] => [path, `${sourceDir}/${path}`]),
    ...copyRules.flatMap((rule) => copiedBy(rule, project)),
  ]);
  const paths = [...copied.keys()].filter((path) => !OF_TESTS.test(path) && !path.startsWith('..'));
  const chosen = [...chooseVariants(paths, project)].map(([name, path]): [string, string] => {
    const file = copied.get(path)!;
    return [name, replacements[file] ?? file];
  });
  const keys = chosen.map(([, file]) => file).filter(holdsKey);
  return {
    files: new Map(chosen.filter(([, file]) => !keys.includes(file))),
    leftOut: data.filter((path) => !copied.has(path) && !OF_TESTS.test(path) && !KEY_STORE.test(path)),
    keys,
  };
}
