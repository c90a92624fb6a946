/** Tells the branches of a script that the web does not take. */
import { isMember, NATIVE_GLOBAL } from './native-names.ts';
import type { Node } from './syntax.ts';

/** Never true on the web. */
const NATIVE_FLAG = /^(is(Android|IOS|Apple|VisionOS)|__(ANDROID|IOS|APPLE|VISIONOS)__|android|ios)$/;

/** Whether an expression holds a native object, and so nothing on the web. */
type IsNothing = (node: Node) => boolean;

/** What a test comes to on the web, if that can be told. */
function truthOnWeb(test: Node, isNothing: IsNothing): boolean | undefined {
  if (test.type === 'ChainExpression') return truthOnWeb(test.expression, isNothing);
  if (test.type === 'UnaryExpression' && test.operator === '!') {
    const truth = truthOnWeb(test.argument!, isNothing);
    return truth === undefined ? undefined : !truth;
  }
  if (test.type === 'LogicalExpression' && test.operator !== '??') {
    const decisive = test.operator === '||';
    const sides = [test.left, test.right].map((side) => truthOnWeb(side, isNothing));
    return sides.includes(decisive) ? decisive : sides.includes(undefined) ? undefined : !decisive;
  }
  if (test.type === 'BinaryExpression' && /^[=!]==?$/.test(test.operator)) {
    const isEquality = test.operator.startsWith('=');
    if (isMember(test.left) && test.left.property.name === 'os') {
      const platform = isMember(test.right) ? test.right.property.name : test.right.value;
      return /^(android|ios|apple)$/i.test(String(platform)) ? !isEquality : undefined;
    }
    const isMissing = test.left.operator === 'typeof' && NATIVE_GLOBAL.test(test.left.argument!.name);
    return isMissing && test.right.value === 'undefined' ? isEquality : undefined;
  }
  const name = isMember(test) ? test.property.name : test.name;
  return name === '__WEB__' ? true : NATIVE_FLAG.test(name) || isNothing(test) ? false : undefined;
}

function returnsOnWeb(statement: Node, isNothing: IsNothing): boolean {
  if (statement.type !== 'IfStatement' || !truthOnWeb(statement.test, isNothing)) return false;
  const { consequent } = statement;
  const last = Array.isArray(consequent.body) ? consequent.body.at(-1) : consequent;
  return last?.type === 'ReturnStatement' || last?.type === 'ThrowStatement';
}

/** `path` ends with the node itself. */
export function isGuarded(path: Node[], isNothing: IsNothing): boolean {
  return path.some((parent, index) => {
    const child = path[index + 1];
    if (!child) return false;
    if (parent.consequent === child) return truthOnWeb(parent.test, isNothing) === false;
    if (parent.alternate === child) return truthOnWeb(parent.test, isNothing) === true;
    if (parent.type === 'LogicalExpression' && parent.right === child)
      return truthOnWeb(parent.left, isNothing) === (parent.operator === '||');
    return (
      Array.isArray(parent.body) &&
      parent.body.slice(0, parent.body.indexOf(child)).some((statement) => returnsOnWeb(statement, isNothing))
    );
  });
}
