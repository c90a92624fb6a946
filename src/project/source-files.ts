/** Lists an app's own files. */
import { globSync } from 'tinyglobby';
import { chooseVariants } from './look.ts';
import { isMentioned, withoutEndings } from './mentions.ts';
import type { Project } from './project.ts';
import { readText } from './read-text.ts';

const NOT_SOURCE = [
  '**/node_modules',
  '**/App_Resources',
  '**/tns_modules',
  '**/*.d.ts',
  '**/*.{spec,test}.*',
];
const BESIDE_SOURCE = ['platforms', 'hooks', 'web-plugins', '*.config.*'];
const SASS_PARTIAL = /(^|\/)_[^/]*\.s[ac]ss$/;

const OF_TESTS = /^tests?\/|(^|\/)__(tests|mocks)__\//;
const TEST_ENTRY = /^test\.[jt]s$/;
const DRAFT = /(^|\/)_[^/]*$/;

/** Files of the source folder, relative to it, in a stable order. */
export function sourceFiles(project: Project, patterns: string[]): string[] {
  const ignore = project.sourceDir === project.root ? [...NOT_SOURCE, ...BESIDE_SOURCE] : NOT_SOURCE;
  // Expanded, `*.js` would match all that lies in a folder such as `chart.js`.
  const options = { ignore, caseSensitiveMatch: false, expandDirectories: false };
  return globSync(patterns, { cwd: project.sourceDir, ...options }).sort();
}

/** Tests, mocks and drafts are no part of the app, unless it names them. A page among the tests is a page. */
function withoutPrivate(project: Project, files: string[]): string[] {
  const pages = new Set(
    files.filter((file) => file.endsWith('.xml') && !file.includes('__')).map(withoutEndings),
  );
  const isPrivate = (file: string): boolean =>
    DRAFT.test(file) || (OF_TESTS.test(file) && !pages.has(withoutEndings(file)));
  const startsTests = (file: string): boolean =>
    TEST_ENTRY.test(file) && readText(`${project.sourceDir}/${file}`).includes('unit-test-runner');
  const own = files.filter((file) => !startsTests(file));
  const others = own.filter((file) => !isPrivate(file));
  return own.filter((file) => !isPrivate(file) || isMentioned(project, file, others));
}

/** The file behind each module name, both relative to the source folder. */
export function appModules(project: Project, patterns: string[]): Map<string, string> {
  const files = withoutPrivate(
    project,
    sourceFiles(project, patterns).filter((file) => !SASS_PARTIAL.test(file)),
  );
  // A Sass file ranks as its output does, so `app.android.scss` hides `app.css`.
  const outputOf = (file: string): string => file.replace(/\.scss$/, '.css');
  const sheets = new Set(chooseVariants(files.map(outputOf), project).values());
  const isHidden = (file: string): boolean => /\.s?css$/.test(file) && !sheets.has(outputOf(file));
  // A script or stylesheet that has its source beside it is stale compiler output.
  const isCompiled = (file: string): boolean =>
    /\.(js|css)$/.test(file) && files.includes(file.replace(/\.js$/, '.ts').replace(/\.css$/, '.scss'));
  return chooseVariants(
    files.filter((file) => !isCompiled(file) && !isHidden(file)),
    project,
  );
}
