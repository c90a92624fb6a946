/** Finds an app's unit tests and their framework, as `ns test` would. */
import { globSync } from 'tinyglobby';
import { chooseVariants } from '../project/look.ts';
import { isListed } from '../project/packages.ts';
import { findFile, findPackage, isFile, realPath } from '../project/paths.ts';
import type { Project } from '../project/project.ts';
import { readText } from '../project/read-text.ts';
import { UserError } from '../project/user-error.ts';

/** Each one's package, and the script of that package that a page loads before anything else. */
export const FRAMEWORKS = {
  jasmine: { name: 'jasmine-core', script: 'lib/jasmine-core/jasmine.js' },
  mocha: { name: 'mocha', script: 'mocha.js' },
  qunit: { name: 'qunit', script: 'qunit/qunit.js' },
  vitest: { name: 'vitest', script: undefined },
};

export type Framework = keyof typeof FRAMEWORKS;

export interface Suite {
  framework: Framework;
  /** The framework's folder. */
  folder: string;
  /** The `test.ts` that hands the tests to NativeScript's runner, if there is one. */
  entry?: string;
  /** Where there is an entry, it chooses among these. */
  files: string[];
}

const EXTENSIONS = '{js,ts,mjs,mts,jsx,tsx}';
const NOT_TESTS = ['**/node_modules', 'platforms', '**/*.d.ts', '**/App_Resources'];

/** Read and not run: the file may load Karma's plugins, which need not be installed. */
function karmaList({ root }: Project, key: string): string[] {
  const file = findFile(`${root}/karma.conf`, ['.js', '.cjs', '.ts']);
  const source = file ? readText(file).replace(/^\s*\/\/.*/gm, '') : '';
  const list = new RegExp(`\\b${key}\\s*:\\s*\\[([^\\]]*)\\]`).exec(source)?.[1] ?? '';
  return [...list.matchAll(/['"`]([^'"`]+)['"`]/g)].map(([, text]) => text);
}

function findFramework(project: Project, entrySource: string): Framework | undefined {
  const names = Object.keys(FRAMEWORKS) as Framework[];
  if (/vitest/i.test(entrySource)) return 'vitest';
  const packagesOf = (name: Framework): string[] => [`karma-${name}`, FRAMEWORKS[name].name, name];
  return (
    names.find((name) => karmaList(project, 'frameworks').includes(name)) ??
    names.find((name) => packagesOf(name).some((each) => isListed(project, each)))
  );
}

function findFiles(project: Project, framework: Framework | undefined, hasEntry: boolean): string[] {
  const glob = (patterns: string[], cwd: string): string[] =>
    globSync(patterns, {
      cwd,
      absolute: true,
      ignore: [...NOT_TESTS, ...karmaList(project, 'exclude')],
    }).sort();
  // Karma was given the compiler's output.
  const byKarma = karmaList(project, 'files').map((pattern) => pattern.replace(/\.[jt]s$/, `.${EXTENSIONS}`));
  const specs = `**/*.{spec,test}.${EXTENSIONS}`;
  const usual = framework === 'vitest' || hasEntry ? [specs] : [specs, `tests/**/*.${EXTENSIONS}`];
  const named = hasEntry ? [] : glob(byKarma, project.root);
  const files = named.length > 0 ? named : glob(usual, project.sourceDir);
  return [...chooseVariants(files, project).values()].filter(
    (file) => !(file.endsWith('.js') && isFile(file.replace(/js$/, 'ts'))),
  );
}

export function findSuite(project: Project): Suite {
  const { root, sourceDir } = project;
  const candidate = findFile(`${sourceDir}/test`, ['.tns.ts', '.ts', '.js']);
  const source = candidate ? readText(candidate) : '';
  // A website's test.ts may stand in the same place.
  const entry = source.includes('unit-test-runner') ? candidate : undefined;
  const framework = findFramework(project, entry ? source : '');
  const files = findFiles(project, framework, !!entry);
  if (!entry && files.length === 0)
    throw new UserError(
      `No test was found in ${sourceDir}. Put tests in its tests folder, or name them *.spec.ts or *.spec.js.`,
    );
  if (!framework) {
    throw new UserError(
      `The tests' framework is not known. Run "npm install --save-dev jasmine-core" in ${root}, or the same for mocha and chai, qunit or vitest.`,
    );
  }
  const { name } = FRAMEWORKS[framework];
  const adapter = findPackage(`karma-${framework}`, root);
  const folder = findPackage(name, adapter ? realPath(adapter) : root);
  if (!folder)
    throw new UserError(`These tests need ${name}. Run "npm install --save-dev ${name}" in ${root}.`);
  return { framework, folder: realPath(folder), entry, files };
}
