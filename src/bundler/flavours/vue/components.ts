/** Turns a `.vue` file into two modules: its script, and one that gives that script its template and styles. */
import { encodedMap, presortedDecodedMap } from '@jridgewell/trace-mapping';
import { createHash } from 'node:crypto';
import { dirname, resolve } from 'node:path';
import type { AcceptedPlugin } from 'postcss';
import { type Plugin, type Rolldown, transformWithOxc } from 'vite';
import { isFile } from '../../../project/paths.ts';
import { relativeToProject } from '../../../project/project.ts';
import { readText } from '../../../project/read-text.ts';
import { UserError } from '../../../project/user-error.ts';
import type { Context } from '../../context.ts';
import { addElementsIn } from '../../markup/elements.ts';
import { faultyModule } from '../../modules/faulty-module.ts';
import { loadAppPlugins } from '../../styles/postcss-plugins.ts';
import { glueFile } from '../shared/glue.ts';
import { type Block, type CompiledTemplate, CompileError, type Compiler } from './compiler.ts';
import { compileStyle } from './styles.ts';

/** The ending tells Vite and the other plugins the script's language. */
const SCRIPT = /\.vue\?vue&type=script&lang\.\w+$/;

const NAMED_EXPORT = /^\s*export\s+(?!default\b|type\b|interface\b)/m;

function hash(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 8);
}

function readTemplate(block: Block, file: string, onRead: (file: string) => void): Block & { file: string } {
  const { lang = 'html', src } = block.attrs;
  if (lang !== 'html')
    throw new CompileError(`<template lang="${lang}"> is not supported. Write it as markup.`, block.line);
  if (!src) return { ...block, file };
  const path = resolve(dirname(file), String(src));
  if (!isFile(path))
    throw new CompileError(`The template "${src}" does not exist. Create it, or correct "src".`, block.line);
  onRead(path);
  return { ...block, content: readText(path), file: path, line: 1 };
}

/** As JavaScript, with a map to the template's own file. */
async function renderCode(
  { code, mappings }: CompiledTemplate,
  file: string,
  isTypeScript: boolean,
): Promise<Rolldown.SourceDescription> {
  const decoded = presortedDecodedMap({
    version: 3,
    names: [],
    sources: [file],
    sourcesContent: [readText(file)],
    mappings,
  });
  const map = JSON.stringify(encodedMap(decoded));
  if (!isTypeScript) return { code, map };
  const stripped = await transformWithOxc(code, `${file}.ts`, { tsconfig: false }, JSON.parse(map));
  return { code: stripped.code, map: stripped.map };
}

export function componentsPlugin(context: Context, compiler: Compiler): Plugin {
  let appPlugins: Promise<AcceptedPlugin[]> | undefined;
  const quote = JSON.stringify;

  async function compile(
    moduleId: string,
    file: string,
    onRead: (file: string) => void,
  ): Promise<Rolldown.SourceDescription> {
    const { project, isDev } = context;
    const id = `data-v-${hash(relativeToProject(project, file))}`;
    const component = compiler.parse(readText(file), file, id);
    const { script, styles } = component;
    component.dependencies?.forEach(onRead);
    if (SCRIPT.test(moduleId)) return { code: script?.content ?? '', map: script?.map };

    const lang = String(script?.attrs.lang ?? 'js').replace('typescript', 'ts');
    const scriptId = quote(script?.attrs.src ?? `${file}?vue&type=script&lang.${lang}`);
    const template = component.template && readTemplate(component.template, file, onRead);
    const render = template
      ? await renderCode(component.compileTemplate(template), template.file, lang.startsWith('ts'))
      : { code: 'const template = undefined;', map: { mappings: '' } };

    const sheets = [];
    for (const style of styles) {
      appPlugins ??= loadAppPlugins(project);
      sheets.push(await compileStyle(style, { file, id }, { project, appPlugins: await appPlugins, onRead }));
    }
    const facts = {
      scopeId: styles.some(({ attrs }) => attrs.scoped) ? id : undefined,
      file: isDev ? relativeToProject(project, file) : undefined,
    };
    const code = [
      // First, where its map has it.
      render.code,
      script ? `import script from ${scriptId};\nexport * from ${scriptId};` : 'const script = {};',
      `import { define } from ${glueFile(`${compiler.flavour}/component`)};`,
      `import { setStyles } from ${glueFile('shared/styles')};`,
      addElementsIn(template?.content ?? ''),
      isDev || sheets.length > 0 ? `setStyles(${quote(id)}, ${quote(sheets)});` : '',
      `const component = define(script ?? {}, template, ${quote(facts)});`,
      'export default component;',
    ];
    if (isDev) {
      // A script in a file of its own, when saved, runs this module again with a new object.
      const version = script?.attrs.src ? 'script' : quote(hash(`${script?.content}${facts.scopeId}`));
      code.push(
        `import { update } from ${glueFile(`${compiler.flavour}/hot`)};`,
        'import.meta.hot.accept();',
        `update(${quote(id)}, component, ${version}, ${NAMED_EXPORT.test(script?.content ?? '')});`,
      );
    }
    return { code: code.join('\n'), map: render.map, moduleType: 'js' };
  }

  return {
    name: 'nsweb:vue-components',
    enforce: 'pre',
    resolveId: { filter: { id: SCRIPT }, handler: (id) => id },
    load: {
      filter: { id: [/\.vue$/, SCRIPT] },
      async handler(id) {
        const file = id.replace(SCRIPT, '.vue');
        const onRead = (path: string): void => this.addWatchFile(path);
        onRead(file);
        try {
          return await compile(id, file, onRead);
        } catch (error) {
          if (!(error instanceof CompileError)) throw error;
          const place = { file: relativeToProject(context.project, file), line: error.line };
          return { code: faultyModule(context, new UserError(error.message, place)), moduleType: 'js' };
        }
      },
    },
  };
}
