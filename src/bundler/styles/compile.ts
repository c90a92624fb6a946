/** Takes one stylesheet through Sass and PostCSS to the tree that core reads. */
import postcss, { type AcceptedPlugin, CssSyntaxError, type Message, type Root } from 'postcss';
import { globSync } from 'tinyglobby';
import { type Project, relativeToProject } from '../../project/project.ts';
import { UserError } from '../../project/user-error.ts';
import { rulesFor } from '../legacy/rules.ts';
import { lenient } from '../legacy/styles/lenient.ts';
import { type CoreStylesheet, toCoreStylesheet } from './core-ast.ts';
import { checkLimits } from './limits.ts';
import { importsPlugin } from './postcss-plugins.ts';
import { compileSass } from './sass.ts';

export interface StyleJob {
  project: Project;
  appPlugins: AcceptedPlugin[];
  /** Called with each other file that the result depends on. */
  onRead: (file: string) => void;
  /** Called with each fault that an old app's core passed over. Without this, any fault is thrown. */
  onWarn?: (message: string) => void;
}

/** Tailwind depends on every file that may name a class. */
function filesNamedIn({ type, file, dir, glob = '**/*' }: Message): string[] {
  if (type === 'dependency') return [file as string];
  if (type !== 'dir-dependency') return [];
  return globSync(glob as string, {
    cwd: dir as string,
    absolute: true,
    ignore: ['**/node_modules', 'platforms'],
  });
}

export async function processStylesheet(source: string, file: string, job: StyleJob): Promise<Root> {
  const { project, appPlugins, onRead, onWarn } = job;
  const place = { file: relativeToProject(project, file) };
  checkLimits(source, place);
  const css = /\.s[ac]ss$/.test(file) ? await compileSass(source, file, project, onRead) : source;
  if (css !== source) checkLimits(css, place);
  try {
    const result = await postcss([importsPlugin(project, onRead, onWarn), ...appPlugins]).process(
      lenient(css, file, project, onWarn),
      {
        from: file,
        map: false,
      },
    );
    result.messages.flatMap(filesNamedIn).forEach((path) => onRead(path));
    for (const { style } of rulesFor(project)) style?.(result.root as Root);
    return result.root as Root;
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    const message = 'hasRemedy' in error ? error.reason : `This is not valid CSS. Fix it: ${error.reason}.`;
    throw new UserError(message, { file: relativeToProject(project, error.file ?? file), line: error.line });
  }
}

export async function compileStylesheet(
  source: string,
  file: string,
  job: StyleJob,
): Promise<CoreStylesheet> {
  return toCoreStylesheet(await processStylesheet(source, file, job), job.project.look);
}
