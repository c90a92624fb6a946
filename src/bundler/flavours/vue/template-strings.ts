/** Compiles `template:` strings ahead, since compiling in the browser needs `eval`, which a strict CSP forbids. */
import MagicString from 'magic-string';
import type { Plugin } from 'vite';
import { ownFile } from '../../../project/paths.ts';
import { relativeToProject } from '../../../project/project.ts';
import { readText } from '../../../project/read-text.ts';
import { lineAt, UserError } from '../../../project/user-error.ts';
import type { Context } from '../../context.ts';
import { addElementsIn } from '../../markup/elements.ts';
import { keyOf, nameOf, type Node, parseScript, textOf, walk } from '../../scripts/syntax.ts';
import { glueFile } from '../shared/glue.ts';
import { CompileError, type Compiler } from './compiler.ts';

/** What is given to a property or a variable that is named `template`. */
function templateValue(node: Node): Node | null {
  if (node.type === 'VariableDeclarator') return nameOf(node.id) === 'template' ? node.init : null;
  return node.type === 'Property' && keyOf(node) === 'template' ? node.value : null;
}

/** Undefined if it is known only when the app runs. */
function constantText(node: Node | null): string | undefined {
  if (node?.type !== 'BinaryExpression' || node.operator !== '+') return textOf(node);
  const parts = [constantText(node.left), constantText(node.right)];
  return parts.includes(undefined) ? undefined : parts.join('');
}

export function templateStringsPlugin(context: Context, compiler: Compiler): Plugin {
  /** The string may be no Vue template at all, so a fault is thrown only if Vue asks for it. */
  function compile(text: string, id: string): string {
    try {
      return addElementsIn(text) + compiler.compileString(text);
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      const file = id.replace(/\?.*/, '');
      const source = readText(file);
      const offset = source.indexOf(text);
      const line = offset < 0 ? undefined : lineAt(source, offset) + (error.line ?? 1) - 1;
      const { message } = new UserError(error.message, {
        file: relativeToProject(context.project, file),
        line,
      });
      return `throw new Error(${JSON.stringify(message)});`;
    }
  }

  return {
    name: 'nsweb:vue-template-strings',
    enforce: 'post',
    transform: {
      filter: {
        id: { include: /\.[cm]?[jt]s$/, exclude: [ownFile('**'), /\.nsweb-\w+\.js$/] },
        code: /\btemplate['"]?\s*[:=]\s*['"`]/,
      },
      handler(code, id) {
        if (/\/node_modules\/(?!.*nativescript)/.test(id)) return undefined;
        const program = parseScript(code, 'compiled.js');
        if (!program) return undefined;
        const edited = new MagicString(code);
        walk(program, (node) => {
          const value = templateValue(node);
          const text = constantText(value);
          if (!value || !text?.trimStart().startsWith('<')) return;
          edited.prependRight(value.start, `require(${glueFile('vue/compiled')}).withCompiled(`);
          edited.appendLeft(value.end, `, () => { ${compile(text, id)} })`);
        });
        return edited.hasChanged()
          ? { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) }
          : undefined;
      },
    },
  };
}
