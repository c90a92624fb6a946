/** Finishes the compilation of Angular's libraries, which are published with declarations in place of code. */
import MagicString from 'magic-string';
import type { Plugin } from 'vite';
import type { Context } from '../../../context.ts';
import { type Node, parseScript, walk } from '../../../scripts/syntax.ts';
import { nameCalled } from '../metadata.ts';
import type { Tools } from './tools.ts';

const DECLARE = 'ɵɵngDeclare';
const CUT = '__nswebCut;';

export function linkerPlugin(context: Context, { babel, linker }: Tools): Plugin {
  /** Babel sees the declarations alone, since it would take seconds over the rest of Angular. */
  function link(declarations: string[], filename: string): string[] {
    const { code } = babel.transformSync(declarations.map((text) => `${text};${CUT}`).join('\n'), {
      filename,
      babelrc: false,
      configFile: false,
      browserslistConfigFile: false,
      compact: true,
      plugins: [[linker, { linkerJitMode: context.isDev || !!context.tests, sourceMapping: false }]],
    });
    return code.split(CUT).map((statement) => statement.replace(/;\s*$/, ''));
  }

  return {
    name: 'nsweb:angular-linker',
    enforce: 'pre',
    transform: {
      filter: { id: /\.[cm]?js$/, code: new RegExp(`${DECLARE}\\w+\\(\\{`) },
      handler(code, id) {
        const program = parseScript(code, id);
        if (!program) return undefined;
        const edited = new MagicString(code);
        const calls: Node[] = [];
        walk(program, (node) => {
          const name = nameCalled(node);
          if (!name.startsWith(DECLARE)) return true;
          // Only TestBed reads this, and it would keep every class in the bundle.
          if (name.includes('ClassMetadata') && !context.tests)
            edited.overwrite(node.start, node.end, 'void 0');
          else calls.push(node);
          return false;
        });
        const linked = link(
          calls.map(({ start, end }) => code.slice(start, end)),
          id,
        );
        calls.forEach(({ start, end }, index) => {
          const mark = linked[index].endsWith(')') ? '/* @__PURE__ */' : '';
          edited.overwrite(start, end, mark + linked[index]);
        });
        return { code: edited.toString(), map: edited.generateMap() };
      },
    },
  };
}
