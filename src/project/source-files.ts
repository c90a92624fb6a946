/** Lists an app's own files. */
import { globSync } from 'tinyglobby';
import { chooseVariants } from './look.ts';
import type { Project } from './project.ts';

const NOT_SOURCE = [
  '**/node_modules',
  '**/App_Resources',
  '**/tns_modules',
  '**/*.d.ts',
  '**/*.{spec,test}.*',
];
const BESIDE_SOURCE = ['platforms', 'hooks', 'web-plugins', '*.config.*'];
const SASS_PARTIAL = /(^|\/)_[^/]*\.s[ac]ss$/;

/** Files of the source folder, relative to it, in a stable order. */
export function sourceFiles(project: Project, patterns: string[]): string[] {
  const ignore = project.sourceDir === project.root ? [...NOT_SOURCE, ...BESIDE_SOURCE] : NOT_SOURCE;
  return globSync(patterns, { cwd: project.sourceDir, ignore, caseSensitiveMatch: false }).sort();
}

/** The file behind each module name, both relative to the source folder. */
export function appModules(project: Project, patterns: string[]): Map<string, string> {
  const files = sourceFiles(project, patterns).filter((file) => !SASS_PARTIAL.test(file));
  // A script or stylesheet that has its source beside it is stale compiler output.
  const isCompiled = (file: string): boolean =>
    /\.(js|css)$/.test(file) && files.includes(file.replace(/\.js$/, '.ts').replace(/\.css$/, '.scss'));
  return chooseVariants(
    files.filter((file) => !isCompiled(file)),
    project.look,
  );
}
