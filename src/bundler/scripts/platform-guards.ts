/** Tells the branches of a script that the web does not take. */
import { NATIVE_GLOBAL } from './native-names.ts';
import { isMember, nameOf, type Node, valueOf } from './syntax.ts';

/** Never true on the web. */
const NATIVE_FLAG = /^(is(Android|IOS|Apple|VisionOS)|__(ANDROID|IOS|APPLE|VISIONOS)__|android|ios)$/;

/** Whether an expression holds a native object, and so nothing on the web. */
type IsNothing = (node: Node) => boolean;

/** What a test comes to on the web, if that can be told. */
function truthOnWeb(test: Node, isNothing: IsNothing): boolean | undefined {
  if (test.type === 'ChainExpression') return truthOnWeb(test.expression, isNothing);
  if (test.type === 'UnaryExpression' && test.operator === '!') {
    const truth = truthOnWeb(test.argument, isNothing);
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
      const platform = isMember(test.right) ? test.right.property.name : valueOf(test.right);
      return /^(android|ios|apple)$/i.test(String(platform)) ? !isEquality : undefined;
    }
    const isMissing =
      test.left.type === 'UnaryExpression' &&
      test.left.operator === 'typeof' &&
      NATIVE_GLOBAL.test(nameOf(test.left.argument));
    return isMissing && valueOf(test.right) === 'undefined' ? isEquality : undefined;
  }
  const name = isMember(test) ? test.property.name : nameOf(test);
  return name === '__WEB__' ? true : NATIVE_FLAG.test(name) || isNothing(test) ? false : undefined;
}

function returnsOnWeb(statement: Node, isNothing: IsNothing): boolean {
  if (statement.type !== 'IfStatement' || !truthOnWeb(statement.test, isNothing)) return false;
  const { consequent } = statement;
  const last = consequent.type === 'BlockStatement' ? consequent.body.at(-1) : consequent;
  return last?.type === 'ReturnStatement' || last?.type === 'ThrowStatement';
}

/** `path` ends with the node itself. */
export function isGuarded(path: Node[], isNothing: IsNothing): boolean {
  return path.some((parent, index) => {
    const child = path[index + 1];
    if (!child) return false;
    if (parent.type === 'IfStatement' || parent.type === 'ConditionalExpression')
      return parent.test !== child && truthOnWeb(parent.test, isNothing) === (parent.alternate === child);
    if (parent.type === 'LogicalExpression')
      return (
        parent.right === child &&
        parent.operator !== '??' &&
        truthOnWeb(parent.left, isNothing) === (parent.operator === '||')
      );
    const statements: Node[] = 'body' in parent && Array.isArray(parent.body) ? parent.body : [];
    return statements
      .slice(0, Math.max(statements.indexOf(child), 0))
      .some((statement) => returnsOnWeb(statement, isNothing));
  });
}
