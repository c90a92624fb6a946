/**
 * Tells Angular the types of each decorated class's constructor parameters. TypeScript's own metadata would read them
 * as the class is defined, when a circle of imports may not have defined them yet; these are read when first needed.
 */
import type MagicString from 'magic-string';
import type { ESTree } from 'vite';
import { nameOf, type Node, type Program, walk } from '../../../scripts/syntax.ts';
import { argumentsOf, nameCalled } from '../metadata.ts';

const OF_INJECTION = /^(Inject|Optional|Self|SkipSelf|Host|Attribute)$/;

/** The names that may stand for a class when the script runs. */
function valuesIn(program: Program): Set<string> {
  const names = new Set<string>();
  walk(program, (node) => {
    if ('importKind' in node && node.importKind === 'type') return false;
    if (node.type.startsWith('Import') && 'local' in node) names.add(nameOf(node.local));
    if (/^(Class|TSImportEquals|TSModule)Declaration$|^VariableDeclarator$/.test(node.type) && 'id' in node)
      names.add(nameOf(node.id));
    return true;
  });
  return names;
}

/** `private clock: Clock` holds its binding. */
function bindingOf(parameter: Node): Node {
  return parameter.type === 'TSParameterProperty' ? parameter.parameter : parameter;
}

function decoratorsOf(node: Node): ESTree.Decorator[] {
  return [...new Set([node, bindingOf(node)])].flatMap(
    (each) => ('decorators' in each && each.decorators) || [],
  );
}

/** The name of the one class in `Clock` or `Clock | null`. */
function typeNameOf(parameter: Node): Node | undefined {
  const binding = bindingOf(parameter);
  const typed = binding.type === 'AssignmentPattern' ? binding.left : binding;
  const annotation = 'typeAnnotation' in typed ? typed.typeAnnotation : undefined;
  const type = annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined;
  const members = type && 'types' in type ? type.types : [type];
  const named = members.flatMap((member) => (member?.type === 'TSTypeReference' ? member.typeName : []));
  return named.length === 1 ? named[0] : undefined;
}

export function declareParameters(program: Program, edited: MagicString): void {
  const values = valuesIn(program);
  const sourceOf = ({ start, end }: Node): string => edited.original.slice(start, end).replace(/\s+/g, ' ');

  function describe(parameter: Node): string {
    const decorators = decoratorsOf(parameter).filter(({ expression }) =>
      OF_INJECTION.test(nameCalled(expression)),
    );
    const described = decorators.map(({ start, end, expression }) => {
      const { callee } = expression as ESTree.CallExpression;
      edited.remove(start, end);
      return `{ type: ${sourceOf(callee)}, args: [${argumentsOf(expression).map(sourceOf).join()}] }`;
    });
    // With a token of its own, the type may be an interface from a file that holds only typings.
    const hasToken = decorators.some(({ expression }) => /^(Inject|Attribute)$/.test(nameCalled(expression)));
    const name = hasToken ? undefined : typeNameOf(parameter);
    const type = name && values.has(sourceOf(name).split('.')[0]) ? sourceOf(name) : 'undefined';
    return `{ type: ${type}, decorators: [${described.join()}] }`;
  }

  walk(program, (node, parents) => {
    if (node.type !== 'MethodDefinition' || node.kind !== 'constructor' || !node.value.body) return;
    const { params } = node.value;
    if (decoratorsOf(parents.at(-2)!).length === 0 && params.flatMap(decoratorsOf).length === 0) return;
    const method = `static ctorParameters() { return [${params.map(describe).join()}]; }`;
    edited.appendLeft(parents.at(-1)!.start + 1, method);
  });
}
