/** Compiles components with the app's @vue/compiler-sfc. */
import { decodedMappings, type SourceMapSegment, TraceMap } from '@jridgewell/trace-mapping';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { packageFolders } from '../../../project/packages.ts';
import { findPackage, isFile } from '../../../project/paths.ts';
import { readText } from '../../../project/read-text.ts';
import { messageOf } from '../../../project/user-error.ts';
import type { Context } from '../../context.ts';
import {
  type Block,
  type CompiledTemplate,
  CompileError,
  type Compiler,
  type Component,
} from '../vue/compiler.ts';
import { FRAMEWORK } from '../vue/index.ts';
import type { CompilerSfc, Descriptor, Located, SfcBlock } from './compiler-sfc.ts';
import { platformTransform } from './platforms.ts';

const COMPILER = '@vue/compiler-sfc';

function fault(error: unknown, firstLine = 1): CompileError {
  const line = (error as Located).loc?.start.line;
  const message = messageOf(error).replace(/^\[.*?\] /, '');
  // Of a fault in a script, the message shows the lines, and marks the one.
  const marked = /^(\d+) *\|.*\n *\| +\^/m.exec(message)?.[1];
  return new CompileError(
    `Vue could not compile this. Fix it: ${message.split('\n')[0].replace(/ \(\d+:\d+\)$/, '')}`,
    marked ? Number(marked) : line && firstLine + line - 1,
  );
}

function withoutName(segment: SourceMapSegment): SourceMapSegment {
  return segment.length === 5 ? [segment[0], segment[1], segment[2], segment[3]] : segment;
}

function toBlock({ content, attrs, loc }: SfcBlock): Block {
  return { content, attrs, line: loc.start.line };
}

export function loadCompiler(context: Context): Compiler {
  const { project } = context;
  const framework = packageFolders(project, { [FRAMEWORK]: '3' })[FRAMEWORK];
  const folder = findPackage(COMPILER, framework) ?? packageFolders(project, { [COMPILER]: '3' })[COMPILER];
  const load = createRequire(join(project.root, 'package.json'));
  let loaded: CompilerSfc | undefined;
  // Not yet: the package chooses its build by NODE_ENV, which Vite has still to set.
  const sfc = (): CompilerSfc => (loaded ??= load(folder) as CompilerSfc);

  function compileTemplate(
    { content, line }: Block,
    options: object,
    compilerOptions: object,
  ): CompiledTemplate {
    const { code, map, errors } = sfc().compileTemplate({
      ...options,
      // So that its lines are the file's.
      source: '\n'.repeat(line - 1) + content,
      isProd: !context.isDev,
      transformAssetUrls: false,
      compilerOptions: {
        ...compilerOptions,
        // Hoisted views would become a string of HTML.
        hoistStatic: false,
        // In development a comment beside the root would take the root's place as `$el`.
        comments: false,
        nodeTransforms: [platformTransform(project.look)],
      },
    });
    if (errors.length > 0) throw fault(errors[0]);
    return {
      code: code.replace(/^export function render\(/m, 'const template = function render('),
      mappings: (map ? decodedMappings(new TraceMap(map)) : []).map((segments) => segments.map(withoutName)),
    };
  }

  function compileScript(descriptor: Descriptor, id: string): ReturnType<CompilerSfc['compileScript']> {
    sfc().registerTS?.(() => load('typescript'));
    try {
      const fs = { fileExists: isFile, readFile: readText };
      const script = sfc().compileScript(descriptor, { id, isProd: !context.isDev, fs });
      // They may be saved before the next time.
      for (const file of script.deps ?? []) sfc().invalidateTypeCache?.(file);
      return script;
    } catch (error) {
      throw fault(error, (descriptor.scriptSetup ?? descriptor.script)!.loc.start.line);
    }
  }

  function parse(source: string, filename: string, id: string): Component {
    const { descriptor, errors } = sfc().parse(source, { filename });
    if (errors.length > 0) throw fault(errors[0]);
    const { template, styles, slotted } = descriptor;
    const script = descriptor.script || descriptor.scriptSetup ? compileScript(descriptor, id) : undefined;
    const scoped = styles.some(({ attrs }) => attrs.scoped);
    const expressionPlugins = String(script?.attrs.lang).startsWith('ts') ? ['typescript'] : [];
    return {
      script,
      template: template ? toBlock(template) : undefined,
      styles: styles.map(toBlock),
      dependencies: script?.deps,
      compileTemplate: (block) =>
        compileTemplate(
          block,
          { id, filename, scoped, slotted },
          { bindingMetadata: script?.bindings, expressionPlugins },
        ),
    };
  }

  return {
    flavour: 'vue3',
    parse,
    compileString: (content) =>
      `const Vue = require(${JSON.stringify(FRAMEWORK)});` +
      compileTemplate(
        { content, attrs: {}, line: 1 },
        { id: 'template', filename: 'template' },
        { mode: 'function' },
      ).code,
  };
}
