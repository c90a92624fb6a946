/** Tells the branches of a script that are taken on one platform and not on another. */
import type { Platform } from '../../project/platform.ts';
import { NATIVE_GLOBAL } from './native-names.ts';
import { isMember, nameOf, type Node, valueOf } from './syntax.ts';

/** Each is true on that platform alone. */
const FLAGS: [RegExp, string][] = [
  [/^(isAndroid|__ANDROID__|android|AndroidApplication)$/, 'android'],
  [/^(is(IOS|Apple)|__(IOS|APPLE)__|ios|iOSApplication)$/, 'ios'],
  [/^(isVisionOS|__VISIONOS__)$/, 'visionos'],
];

export interface World {
  platform: Platform;
  /** The expression that a variable was given, if that is a native object such as `view.android`. */
  sourceOf?(node: Node): string | undefined;
}

function flagTruth(name: string, { platform }: World): boolean | undefined {
  const owner = FLAGS.find(([flag]) => flag.test(name))?.[1];
  return owner ? owner === platform : undefined;
}

function comparisonTruth(left: Node, right: Node, world: World): boolean | undefined {
  if (isMember(left) && left.property.name === 'os') {
    const named = String(isMember(right) ? right.property.name : valueOf(right)).toLowerCase();
    return /^(android|ios|apple)$/.test(named) ? named === world.platform : undefined;
  }
  const asked = left.type === 'UnaryExpression' && left.operator === 'typeof' ? nameOf(left.argument) : '';
  if (valueOf(right) !== 'undefined') return undefined;
  if (asked === '__WEB__') return false;
  const isThere = { web: /^$/, android: /^(android|java)$/, ios: /^NSObject$/ }[world.platform];
  return NATIVE_GLOBAL.test(asked) ? !isThere.test(asked) : undefined;
}

/** What a test comes to, if that can be told. */
export function truthOf(test: Node, world: World): boolean | undefined {
  const not = (truth: boolean | undefined): boolean | undefined => (truth === undefined ? undefined : !truth);
  if (test.type === 'ChainExpression') return truthOf(test.expression, world);
  if (test.type === 'UnaryExpression' && test.operator === '!') return not(truthOf(test.argument, world));
  if (test.type === 'LogicalExpression' && test.operator !== '??') {
    const decisive = test.operator === '||';
    const sides = [test.left, test.right].map((side) => truthOf(side, world));
    return sides.includes(decisive) ? decisive : sides.includes(undefined) ? undefined : !decisive;
  }
  if (test.type === 'BinaryExpression' && /^[=!]==?$/.test(test.operator)) {
    const isEqual = comparisonTruth(test.left, test.right, world);
    return test.operator.startsWith('=') ? isEqual : not(isEqual);
  }
  const name = isMember(test) ? test.property.name : nameOf(test);
  return (
    name === '__WEB__' ||
    (flagTruth(name, world) ?? flagTruth(world.sourceOf?.(test)?.replace(/.*\./, '') ?? '', world))
  );
}

function returns(statement: Node, world: World): boolean {
  if (statement.type !== 'IfStatement' || !truthOf(statement.test, world)) return false;
  const { consequent } = statement;
  const last = consequent.type === 'BlockStatement' ? consequent.body.at(-1) : consequent;
  return last?.type === 'ReturnStatement' || last?.type === 'ThrowStatement';
}

/** Whether the platform never reaches a node. `path` ends with the node itself. */
export function isGuarded(path: Node[], world: World): boolean {
  return path.some((parent, index) => {
    const child = path[index + 1];
    if (!child) return false;
    if (parent.type === 'IfStatement' || parent.type === 'ConditionalExpression')
      return parent.test !== child && truthOf(parent.test, world) === (parent.alternate === child);
    if (parent.type === 'LogicalExpression')
      return (
        parent.right === child &&
        parent.operator !== '??' &&
        truthOf(parent.left, world) === (parent.operator === '||')
      );
    const statements: Node[] = 'body' in parent && Array.isArray(parent.body) ? parent.body : [];
    return statements
      .slice(0, Math.max(statements.indexOf(child), 0))
      .some((statement) => returns(statement, world));
  });
}
