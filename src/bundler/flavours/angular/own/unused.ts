/** Lets a build drop the parts of Angular and of its libraries that an app does not use. */
import MagicString from 'magic-string';
import type { ESTree, Plugin } from 'vite';
import { isMember, keyOf, type Node, parseScript, walk } from '../../../scripts/syntax.ts';

const PURE = '/* @__PURE__ */';
const DEFINITION = /^ɵ(fac|prov|dir|cmp|pipe|mod|inj)$/;
/** Each declares that loading it has no effects. */
const FRAMEWORK = /\/@angular\/(animations|common|core|forms|platform-browser|router)\/fesm/;

/** The name that `static name = …` or `static { this.name = … }` sets. */
function staticName(member: Node): string {
  if (member.type !== 'StaticBlock') return keyOf(member);
  const [statement, ...rest] = member.body;
  const assignment = statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
  const target = assignment?.type === 'AssignmentExpression' ? assignment.left : undefined;
  return rest.length === 0 && isMember(target) && target.object.type === 'ThisExpression'
    ? keyOf(target)
    : '';
}

/** Whether all that runs as the class is declared is the making of Angular's definitions of it. */
function onlyDefinesItself({ body: { body: members }, superClass }: ESTree.Class): boolean {
  const run = members.filter(
    (member) =>
      member.type === 'StaticBlock' ||
      (member.type === 'PropertyDefinition' &&
        member.static &&
        member.value &&
        member.value.type !== 'Literal'),
  );
  return (
    (!superClass || superClass.type === 'Identifier') &&
    !members.some((member) => 'computed' in member && member.computed) &&
    run.length > 0 &&
    run.every((member) => DEFINITION.test(staticName(member)))
  );
}

function markCalls(declaration: Node, edited: MagicString): void {
  walk(declaration, ({ type, start }) => {
    if (type === 'CallExpression' || type === 'NewExpression') edited.appendLeft(start, ` ${PURE}`);
    return !/Function|Class/.test(type);
  });
}

export function unusedPlugin(): Plugin {
  return {
    name: 'nsweb:angular-unused',
    enforce: 'pre',
    apply: 'build',
    transform: {
      filter: { id: /\/fesm20\d\d\/.*\.mjs$/ },
      handler(code, id) {
        const edited = new MagicString(code);
        for (const node of parseScript(code, id)?.body ?? []) {
          if (node.type === 'VariableDeclaration' && FRAMEWORK.test(id)) markCalls(node, edited);
          if (node.type === 'ClassDeclaration' && onlyDefinesItself(node))
            edited
              .appendRight(node.start, `let ${node.id!.name} = ${PURE} (() => `)
              .appendLeft(node.end, ')();');
        }
        return edited.hasChanged() ? { code: edited.toString(), map: edited.generateMap() } : undefined;
      },
    },
  };
}
