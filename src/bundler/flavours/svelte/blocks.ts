/** Takes a component apart into its scripts, its styles and its markup, and compiles the first two to what Svelte reads. */
import { decodedMappings, type EncodedSourceMap, TraceMap } from '@jridgewell/trace-mapping';
import { parseSync, transformWithOxc } from 'vite';
import { relativeToProject } from '../../../project/project.ts';
import { lineAt, UserError } from '../../../project/user-error.ts';
import { processStylesheet, type StyleJob } from '../../styles/compile.ts';
import { blank } from '../shared/script-blocks.ts';

export interface Block {
  tag: string;
  attributes: string;
  /** After as many spaces and line ends as there is text before it in the file. */
  content: string;
}

/** Part of what Svelte is given, with the line of the file, from 0, that each of its lines came from. */
export interface Piece {
  text: string;
  lines: number[];
}

const BLOCK = /<!--[^]*?-->|(<(script|style)((?:\s(?:"[^"]*"|'[^']*'|[^>"'])*)?)>)([^]*?)<\/\2>/g;

export function splitComponent(source: string): { markup: string; blocks: Block[] } {
  const blocks: Block[] = [];
  const markup = source.replace(
    BLOCK,
    (
      whole: string,
      open: string | undefined,
      tag: string,
      attributes: string,
      content: string,
      at: number,
    ) => {
      if (!open) return whole;
      blocks.push({ tag, attributes, content: blank(source.slice(0, at + open.length)) + content });
      return blank(whole);
    },
  );
  return { markup, blocks };
}

export function unmoved(text: string): Piece {
  return { text, lines: text.split('\n').map((_, line) => line) };
}

function languageOf({ attributes }: Block): string | undefined {
  return /\b(?:lang|type)=["']?(?:text\/)?(\w+)/.exec(attributes)?.[1];
}

export async function compileScript(block: Block, file: string, { project }: StyleJob): Promise<Piece> {
  const open = `<script${/\bcontext=/.test(block.attributes) ? ' context="module"' : ''}>`;
  if (!/^(ts|typescript)$/.test(languageOf(block) ?? '')) return unmoved(`${open}${block.content}</script>`);
  const [error] = parseSync(`${file}.ts`, block.content).errors;
  if (error) {
    const line = lineAt(block.content, error.labels[0]?.start ?? 0);
    throw new UserError(`This could not be compiled. Fix it: ${error.message}`, {
      file: relativeToProject(project, file),
      line,
    });
  }
  // An import that the script does not use may be for the markup.
  const options = {
    typescript: { onlyRemoveTypeImports: true },
    decorator: { legacy: true },
    tsconfig: false,
  } as const;
  const { code, map } = await transformWithOxc(block.content, `${file}.ts`, options);
  const mappings = decodedMappings(new TraceMap(map as EncodedSourceMap));
  const text = `${open}${code.replace(/^export \{\};$/m, '')}</script>`;
  return { text, lines: text.split('\n').map((_, line) => mappings[line]?.[0]?.[2] ?? 0) };
}

export async function compileStyle(block: Block, file: string, job: StyleJob): Promise<string> {
  const language = languageOf(block);
  // The name tells the syntax.
  const suffix = language === 'scss' || language === 'sass' ? `.${language}` : '.css';
  const onRead = (path: string): void => (path === file + suffix ? undefined : job.onRead(path));
  try {
    return (await processStylesheet(block.content, file + suffix, { ...job, onRead })).toString();
  } catch (error) {
    throw error instanceof UserError
      ? new UserError(error.message.replace(`.svelte${suffix}`, '.svelte'))
      : error;
  }
}
