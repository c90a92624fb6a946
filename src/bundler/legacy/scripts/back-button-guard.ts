/**
 * The usual recipe for Android's Back starts a method with `if (!isAndroid) return;`, and apps that only ever ran on
 * Android go on to set up their screen below it. In the android look, that guard covers only the listener.
 */
import { dottedName } from '../../scripts/native-names.ts';
import { findNativeUses } from '../../scripts/native-uses.ts';
import { type Node, type Program, walk } from '../../scripts/syntax.ts';
import type { Slip } from './slip.ts';

const MAY_GUARD_BACK_BUTTON = /![\w.]*isAndroid\b[^]*activityBackPressed/;

/** The `return` of `if (!isAndroid) return;`, with its braces if it has any. */
function exitUnlessAndroid(statement: Node): Node | undefined {
  if (statement.type !== 'IfStatement' || statement.alternate) return undefined;
  const { test, consequent } = statement;
  const first = consequent.type === 'BlockStatement' ? consequent.body[0] : consequent;
  const isGuard =
    test.type === 'UnaryExpression' &&
    test.operator === '!' &&
    /\bisAndroid$/.test(dottedName(test.argument));
  return isGuard && first?.type === 'ReturnStatement' && !first.argument ? consequent : undefined;
}

function listensForBack(statement: Node | undefined, code: string): boolean {
  const call = statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
  if (call?.type !== 'CallExpression' || !/\bandroid\.on$/.test(dottedName(call.callee))) return false;
  return code.slice(call.start, call.arguments[0]?.end).includes('activityBackPressed');
}

function findExits(program: Program, code: string): Node[] {
  const uses = findNativeUses(program);
  const exits: Node[] = [];
  walk(program, (block) => {
    if (block.type !== 'BlockStatement') return;
    const index = block.body.findIndex(exitUnlessAndroid);
    const [guard, listener, next] = block.body.slice(index);
    if (index < 0 || !next || !listensForBack(listener, code)) return;
    if (uses.some(({ node }) => node.start >= listener.end && node.end <= block.end)) return;
    exits.push(exitUnlessAndroid(guard)!);
  });
  return exits;
}

export const BACK_BUTTON_GUARD: Slip = {
  mayApply: ({ code, isPackage }) => !isPackage && MAY_GUARD_BACK_BUTTON.test(code),
  find: findExits,
  edit(program, edited) {
    for (const { start, end } of findExits(program, edited.original)) edited.update(start, end, '{} else ');
  },
  remedy: 'Put only the listener inside `if (isAndroid) { … }`.',
};
