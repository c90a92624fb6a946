/** Compiles components with the app's nativescript-vue-template-compiler. Vue's own would break `v-model`. */
import MagicString from 'magic-string';
import { createRequire } from 'node:module';
import { packageFolders } from '../../../project/packages.ts';
import type { Project } from '../../../project/project.ts';
import { lineAt } from '../../../project/user-error.ts';
import { installedVersion } from '../../../project/versions.ts';
import type { Block, Compiler, Component } from '../vue/compiler.ts';
import { FRAMEWORK } from '../vue/index.ts';
import { withMappings } from './lines.ts';
import { type Compile, compileTemplate } from './template.ts';

const COMPILER = 'nativescript-vue-template-compiler';

interface SfcBlock extends Omit<Block, 'line'> {
  start: number;
  end: number;
}

interface TemplateCompiler {
  compile: Compile;
  parseComponent(
    source: string,
  ): Record<'template' | 'script', SfcBlock | null> &
    Partial<Record<'templates' | 'scripts', SfcBlock[]>> & { styles: SfcBlock[] };
}

/** In a file that is shared with a website, a block marked `web` is for HTML. */
function forApp(blocks: (SfcBlock | null)[]): SfcBlock[] {
  return blocks.filter((block): block is SfcBlock => !!block && !block.attrs.web);
}

/** Those made from Vue 2.5 listen on a MessageChannel if they find one, and Node would then never exit. */
function requireCompiler(folder: string): TemplateCompiler {
  const { MessageChannel } = globalThis;
  Object.assign(globalThis, { MessageChannel: undefined });
  try {
    return createRequire(import.meta.url)(folder) as TemplateCompiler;
  } finally {
    Object.assign(globalThis, { MessageChannel });
  }
}

export function loadCompiler(project: Project): Compiler {
  const { look } = project;
  const folder = packageFolders(project, { [COMPILER]: installedVersion(project, FRAMEWORK).version })[
    COMPILER
  ];
  const { compile, parseComponent } = requireCompiler(folder);

  function parse(source: string, file: string): Component {
    const parts = parseComponent(source);
    const toBlock = ({ content, attrs, start }: SfcBlock): Block => ({
      content,
      attrs,
      line: lineAt(source, start),
    });
    const template = forApp(parts.templates ?? [parts.template]).at(-1);
    const script = forApp(parts.scripts ?? [parts.script]).at(-1);
    const code = script && new MagicString(source).snip(script.start, script.end ?? script.start);
    return {
      script: code && {
        attrs: script.attrs,
        content: code.toString(),
        map: code.generateMap({ source: file, includeContent: true, hires: 'boundary' }),
      },
      template: template && toBlock(template),
      styles: forApp(parts.styles).map(toBlock),
      compileTemplate: (block) =>
        withMappings(
          `const template = ${compileTemplate(compile, block, { look, seesGlobals: false })};`,
          block.line,
        ),
    };
  }

  return {
    flavour: 'vue2',
    parse,
    compileString: (content) =>
      `return ${compileTemplate(compile, { content, attrs: {}, line: 1 }, { look, seesGlobals: true })};`,
  };
}
