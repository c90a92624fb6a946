/**
 * Tells Angular the types of each decorated class's constructor parameters. TypeScript's own metadata would read them
 * as the class is defined, when a circle of imports may not have defined them yet; these are read when first needed.
 */
import type MagicString from 'magic-string';
import { type Node, walk } from '../../../scripts/syntax.ts';
import { nameCalled } from '../metadata.ts';

const OF_INJECTION = /^(Inject|Optional|Self|SkipSelf|Host|Attribute)$/;

/** The names that may stand for a class when the script runs. */
function valuesIn(program: Node): Set<string> {
  const names = new Set<string>();
  walk(program, (node) => {
    if (node.importKind === 'type') return false;
    if (node.type.startsWith('Import') && node.local) names.add(node.local.name);
    if (/^(Class|TSImportEquals|TSModule)Declaration$|^VariableDeclarator$/.test(node.type) && node.id?.name)
      names.add(node.id.name);
    return true;
  });
  return names;
}

function decoratorsOf(parameter: Node): Node[] {
  return [parameter, parameter.parameter].flatMap((node) => node?.decorators ?? []);
}

/** The name of the one class in `Clock` or `Clock | null`. */
function typeNameOf(parameter: Node): Node | undefined {
  const binding = parameter.parameter ?? parameter;
  const type = (binding.left ?? binding).typeAnnotation?.typeAnnotation;
  const named = (type?.types ?? [type]).flatMap((member) => member?.typeName ?? []);
  return named.length === 1 ? named[0] : undefined;
}

export function declareParameters(program: Node, edited: MagicString): void {
  const values = valuesIn(program);
  const sourceOf = ({ start, end }: Node): string => edited.original.slice(start, end).replace(/\s+/g, ' ');

  function describe(parameter: Node): string {
    const decorators = decoratorsOf(parameter).filter(({ expression }) =>
      OF_INJECTION.test(nameCalled(expression)),
    );
    const described = decorators.map(({ start, end, expression: { callee, arguments: args } }) => {
      edited.remove(start, end);
      return `{ type: ${sourceOf(callee)}, args: [${args.map(sourceOf).join()}] }`;
    });
    // With a token of its own, the type may be an interface from a file that holds only typings.
    const hasToken = decorators.some(({ expression }) => /^(Inject|Attribute)$/.test(nameCalled(expression)));
    const name = hasToken ? undefined : typeNameOf(parameter);
    const type = name && values.has(sourceOf(name).split('.')[0]) ? sourceOf(name) : 'undefined';
    return `{ type: ${type}, decorators: [${described.join()}] }`;
  }

  walk(program, (node, parents) => {
    if (node.kind !== 'constructor' || !(node.value as Node).body) return;
    const { params } = node.value as Node;
    if (!parents.at(-2)!.decorators?.length && params.flatMap(decoratorsOf).length === 0) return;
    const method = `static ctorParameters() { return [${params.map(describe).join()}]; }`;
    edited.appendLeft(parents.at(-1)!.start + 1, method);
  });
}
