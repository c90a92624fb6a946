/** Turns a `.svelte` file into a module, whose styles go to core and not to a document. */
import {
  decodedMappings,
  encodedMappings,
  type EncodedSourceMap,
  type SourceMapSegment,
  TraceMap,
} from '@jridgewell/trace-mapping';
import postcss, { type AcceptedPlugin } from 'postcss';
import type { Plugin, Rolldown } from 'vite';
import { relativeToProject } from '../../../project/project.ts';
import { readText } from '../../../project/read-text.ts';
import { UserError } from '../../../project/user-error.ts';
import type { Context } from '../../context.ts';
import { addElementsIn } from '../../markup/elements.ts';
import { faultyModule } from '../../modules/faulty-module.ts';
import type { StyleJob } from '../../styles/compile.ts';
import { toCoreStylesheet } from '../../styles/core-ast.ts';
import { loadAppPlugins } from '../../styles/postcss-plugins.ts';
import { glueFile } from '../shared/glue.ts';
import { type Block, compileScript, compileStyle, splitComponent, unmoved } from './blocks.ts';
import { type CompileError, hasForeignNamespace, loadCompiler } from './compiler.ts';
import { makeHot } from './hot.ts';
import { adaptMarkup } from './markup.ts';

/** Svelte's map is to the pieces that it was given. */
function mapToFile(
  map: EncodedSourceMap,
  lines: number[],
  file: string,
  source: string,
): Rolldown.SourceMapInput {
  const mappings = decodedMappings(new TraceMap({ ...map, version: 3 })).map((segments) =>
    segments.map(([column, , line = 0, from = 0]): SourceMapSegment => [column, 0, lines[line] ?? 0, from]),
  );
  const facts = { version: 3 as const, names: [], sources: [file], sourcesContent: [source] };
  return { ...facts, mappings: encodedMappings(new TraceMap({ ...facts, mappings })) };
}

export function componentsPlugin(context: Context): Plugin {
  const { project, isDev } = context;
  const compiler = loadCompiler(project);
  const options = {
    dev: isDev,
    css: compiler.VERSION.startsWith('3.') ? false : 'external',
    ...(hasForeignNamespace(compiler) && { namespace: 'foreign' }),
  };
  let appPlugins: Promise<AcceptedPlugin[]> | undefined;

  /** `lines` gives the file's line for each of those that `work` reads. */
  function located<Result>(file: string, lines: number[], work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      const { message, start } = error as CompileError;
      if (!start) throw error;
      const place = { file: relativeToProject(project, file), line: (lines[start.line - 1] ?? 0) + 1 };
      throw new UserError(`This could not be compiled. Fix it: ${message}`, place);
    }
  }

  async function compile(file: string, job: StyleJob): Promise<Rolldown.SourceDescription> {
    const source = readText(file);
    const { markup, blocks } = splitComponent(source);
    const [scripts, styles] = ['script', 'style'].map((wanted) => blocks.filter(({ tag }) => tag === wanted));
    const isGlobal = ({ attributes }: Block): boolean => /\bglobal\b/.test(attributes);
    const cssOf = async (chosen: Block[]): Promise<string> =>
      (await Promise.all(chosen.map((block) => compileStyle(block, file, job)))).join('\n');

    const pieces = [
      ...(await Promise.all(scripts.map((block) => compileScript(block, file, job)))),
      unmoved(located(file, unmoved(markup).lines, () => adaptMarkup(markup, compiler))),
    ];
    const lines = pieces.flatMap((piece) => piece.lines);
    const scoped = await cssOf(styles.filter((block) => !isGlobal(block)));
    const whole = [...pieces.map(({ text }) => text), scoped && `<style>${scoped}</style>`].join('\n');
    const { js, css } = located(file, lines, () => compiler.compile(whole, { ...options, filename: file }));

    const sheet = `${await cssOf(styles.filter(isGlobal))}${css?.code ?? ''}`;
    const sheets = sheet ? [toCoreStylesheet(postcss.parse(sheet), project.look)] : [];
    const name = JSON.stringify(relativeToProject(project, file));
    const code = [
      isDev ? makeHot(js.code, name, markup, scripts) : js.code,
      addElementsIn(markup),
      isDev || sheet
        ? `require(${glueFile('shared/styles')}).setStyles(${name}, ${JSON.stringify(sheets)});`
        : '',
    ];
    return { code: code.join('\n'), map: mapToFile(js.map, lines, file, source), moduleType: 'js' };
  }

  return {
    name: 'nsweb:svelte-components',
    enforce: 'pre',
    load: {
      filter: { id: /\.svelte$/ },
      async handler(file) {
        const onRead = (path: string): void => this.addWatchFile(path);
        onRead(file);
        try {
          return await compile(file, {
            project,
            appPlugins: await (appPlugins ??= loadAppPlugins(project)),
            onRead,
          });
        } catch (error) {
          if (!(error instanceof UserError)) throw error;
          return { code: faultyModule(context, error), moduleType: 'js' };
        }
      },
    },
  };
}
