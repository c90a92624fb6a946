/** Compiles one Vue 2 template to code that a module may contain. */
import type { Look } from '../../../project/look.ts';
import { lineAt } from '../../../project/user-error.ts';
import { glueFile } from '../shared/glue.ts';
import { type Block, CompileError } from '../vue/compiler.ts';
import { chooseAttributes, chooseBlocks, isPlatformBlock } from '../vue/platforms.ts';
import { lineMarker } from './lines.ts';
import { withoutWith } from './without-with.ts';

interface Element {
  tag?: string;
  attrsList: { name: string; value: string }[];
  attrsMap: Record<string, string>;
  children: Element[];
}

export type Compile = (
  template: string,
  options: object,
) => { render: string; staticRenderFns: string[]; errors: (string | { msg: string; start?: number })[] };

const RUNTIME = `require(${glueFile('vue2/template')})`;
/** How the compiler starts the `v-model` of whatever it does not know as one of core's views. */
const MODEL_CALLBACK = 'callback:function ($$v) {';

function platformModule(look: Look): object {
  return {
    preTransformNode(element: Element): void {
      const { attrsList, attrsMap } = element;
      const written = attrsList.map(({ name }) => name);
      const chosen = chooseAttributes(written, look);
      for (const [index, name] of written.entries()) if (chosen[index] !== name) delete attrsMap[name];
      element.attrsList = attrsList.flatMap((attribute, index) => {
        const name = chosen[index];
        if (name) attrsMap[name] = attribute.value;
        return name ? { ...attribute, name } : [];
      });
    },
    postTransformNode(element: Element): void {
      element.children = chooseBlocks(element.children, look);
      for (const child of element.children) if (isPlatformBlock(child.tag)) child.tag = 'template';
    },
  };
}

/** The compiler looks for faults only outside production. */
function inDevelopment<Result>(work: () => Result): Result {
  const { NODE_ENV = 'development' } = process.env;
  process.env.NODE_ENV = 'development';
  try {
    return work();
  } finally {
    process.env.NODE_ENV = NODE_ENV;
  }
}

/** An expression. On a device a string's template sees every global, and a `.vue` file's does not. */
export function compileTemplate(
  compile: Compile,
  { content, attrs, line }: Block,
  { look, seesGlobals }: { look: Look; seesGlobals: boolean },
): string {
  const fault = (reason: string, offset = 0): CompileError =>
    new CompileError(`Vue could not compile this. Fix it: ${reason}`, line + lineAt(content, offset) - 1);
  const markOf = lineMarker({ content, attrs, line });
  const rewrite = (expression: string, mayBeGlobal: boolean): string => {
    const code = withoutWith(
      expression,
      (name) => (mayBeGlobal && !name.startsWith('_') ? `_runtime.ownerOf(_vm, "${name}")` : '_vm'),
      markOf,
    );
    if (!code) throw fault('an expression in the template is not valid JavaScript.');
    return code;
  };
  const toFunction = (code: string): string => {
    const body = rewrite(code.slice('with(this){return '.length, -1), seesGlobals).replaceAll(
      MODEL_CALLBACK,
      (start) => `${start}$$v = _runtime.modelValue($$v);`,
    );
    return attrs.functional
      ? `function (_h, _vm) { return ${body}; }`
      : `function () { const _vm = this; return ${body}; }`;
  };

  const conditions = new Set<string>();
  const conditionsModule = {
    preTransformNode: ({ tag, attrsMap }: Element) =>
      void (tag === 'v-template' && attrsMap.if && conditions.add(attrsMap.if)),
  };
  const { render, staticRenderFns, errors } = inDevelopment(() =>
    compile(content, { modules: [platformModule(look), conditionsModule], outputSourceRange: true }),
  );
  const [error] = errors.map((each) => (typeof each === 'string' ? { msg: each } : each));
  if (error) throw fault(error.msg.replace(/\s+/g, ' ').trim(), error.start);

  const tests = [...conditions].map((test) => `${JSON.stringify(test)}: (_vm) => ${rewrite(test, true)}`);
  return `((_runtime) => _runtime.prepare({
    render: ${toFunction(render)},
    staticRenderFns: [${staticRenderFns.map(toFunction).join(', ')}],
    ${attrs.functional ? 'functional: true,' : ''}
  }, { ${tests.join(', ')} }))(${RUNTIME})`;
}
