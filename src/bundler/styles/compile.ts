/** Takes one stylesheet through Sass and PostCSS to the tree that core reads. */
import postcss, { type AcceptedPlugin, CssSyntaxError } from 'postcss';
import { type Project, relativeToProject } from '../project.ts';
import { UserError } from '../user-error.ts';
import { type CoreStylesheet, toCoreStylesheet } from './core-ast.ts';
import { importsPlugin } from './postcss-plugins.ts';
import { compileSass } from './sass.ts';

export interface StyleJob {
  project: Project;
  appPlugins: AcceptedPlugin[];
  /** Called with each other file that the result depends on. */
  onRead: (file: string) => void;
}

export async function compileStylesheet(
  source: string,
  file: string,
  { project, appPlugins, onRead }: StyleJob,
): Promise<CoreStylesheet> {
  const css = /\.s[ac]ss$/.test(file) ? await compileSass(source, file, project, onRead) : source;
  try {
    const result = await postcss([importsPlugin(project, onRead), ...appPlugins]).process(css, {
      from: file,
      map: false,
    });
    for (const message of result.messages) if (message.type === 'dependency') onRead(message.file as string);
    return toCoreStylesheet(result.root);
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    const message = 'hasRemedy' in error ? error.reason : `This is not valid CSS. Mend it: ${error.reason}.`;
    throw new UserError(message, { file: relativeToProject(project, error.file ?? file), line: error.line });
  }
}
