/**
 * The usual recipe for Android's Back starts a method with `if (!isAndroid) return;`, and apps that only ever ran on
 * Android go on to set up their screen below it. In the android look, that guard covers only the listener.
 */
import type MagicString from 'magic-string';
import { dottedName } from './native-names.ts';
import { findNativeUses } from './native-uses.ts';
import { type Node, walk } from './syntax.ts';

export const MAY_GUARD_BACK_BUTTON = /![\w.]*isAndroid\b[^]*activityBackPressed/;

function leavesUnlessAndroid({ type, test, consequent, alternate }: Node): boolean {
  if (type !== 'IfStatement' || alternate || test.operator !== '!') return false;
  const [first] = Array.isArray(consequent.body) ? consequent.body : [consequent];
  return (
    /\bisAndroid$/.test(dottedName(test.argument!)) && first?.type === 'ReturnStatement' && !first.argument
  );
}

function listensForBack(statement: Node | undefined, code: string): boolean {
  const call = statement?.expression;
  if (call?.type !== 'CallExpression' || !/\bandroid\.on$/.test(dottedName(call.callee))) return false;
  return code.slice(call.start, call.arguments[0]?.end).includes('activityBackPressed');
}

export function narrowBackButtonGuards(program: Node, edited: MagicString): void {
  const uses = findNativeUses(program);
  walk(program, ({ type, body, end }) => {
    if (type !== 'BlockStatement') return;
    const index = (body as Node[]).findIndex(leavesUnlessAndroid);
    const [guard, listener] = (body as Node[]).slice(index);
    if (index < 0 || !listensForBack(listener, edited.original)) return;
    if (uses.some(({ node }) => node.start >= listener.end && node.end <= end)) return;
    edited.update(guard.consequent.start, guard.consequent.end, '{} else ');
  });
}
