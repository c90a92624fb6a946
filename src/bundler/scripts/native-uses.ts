/** Finds where a script uses Android's or iOS's own APIs. */
import { declaredNames, isReference, type Node, walk } from './syntax.ts';

const JAVA_ROOTS = 'android|androidx|java|javax|kotlin|dalvik|org|com|io';
const APPLE_PREFIXES =
  'NS|UI|CA|CB|CF|CG|CI|CL|CM|CN|CT|AR|AS|AV|EK|GK|HK|LA|MF|MK|MP|PH|PK|SF|SK|UN|WK|SCN|MTL';
const RUNTIME_NAMES = 'interop|dispatch_\\w+|JavaProxy|Interfaces|ObjCClass|ObjCMethod';
const NATIVE_NAMES = `(?:k?(?:${APPLE_PREFIXES})[A-Z]+[a-z]\\w*|NSURL|NSUUID|${RUNTIME_NAMES})`;
const NATIVE_GLOBAL = new RegExp(`^(?:${JAVA_ROOTS}|${NATIVE_NAMES})$`);
const NATIVE_OBJECT = /^(android|ios)$/;
const NATIVE_VIEW = /^(nativeView|nativeViewProtected)$/;
/** Never true on the web. */
const NATIVE_FLAG = /^(is(Android|IOS|Apple|VisionOS)|__(ANDROID|IOS|APPLE|VISIONOS)__|android|ios)$/;

/** Quick, and true of every script that has a use. */
export const MAY_USE_NATIVE = new RegExp(
  `\\b(?:(?:${JAVA_ROOTS}|ios|nativeView|nativeViewProtected)\\b[!)]*\\s*\\.|${NATIVE_NAMES}\\b)`,
);

export interface NativeUse {
  /** In full, such as `android.widget.Toast.makeText` or `page.ios.navigationItem`. */
  name: string;
  /** A global such as `android`, a native object such as `page.ios`, or a view's `nativeView` with a method called on it. */
  kind: 'global' | 'object' | 'view';
  /** The expression that has no value on the web, and the member that is read from it. */
  node: Node;
  member?: string;
  /** In a branch that the web does not take. */
  isGuarded: boolean;
}

function isMember(node: Node | undefined): boolean {
  return node?.type === 'MemberExpression' && !node.computed;
}

/** What a test comes to on the web, if that can be told. */
function truthOnWeb(test: Node): boolean | undefined {
  if (test.type === 'ChainExpression') return truthOnWeb(test.expression);
  if (test.type === 'UnaryExpression' && test.operator === '!') {
    const truth = truthOnWeb(test.argument!);
    return truth === undefined ? undefined : !truth;
  }
  if (test.type === 'LogicalExpression' && test.operator !== '??') {
    const decisive = test.operator === '||';
    const sides = [test.left, test.right].map(truthOnWeb);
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
  return name === '__WEB__' ? true : NATIVE_FLAG.test(name) ? false : undefined;
}

function returnsOnWeb(statement: Node): boolean {
  if (statement.type !== 'IfStatement' || !truthOnWeb(statement.test)) return false;
  const { consequent } = statement;
  const last = Array.isArray(consequent.body) ? consequent.body.at(-1) : consequent;
  return last?.type === 'ReturnStatement' || last?.type === 'ThrowStatement';
}

function isGuarded(path: Node[]): boolean {
  return path.some((parent, index) => {
    const child = path[index + 1];
    if (!child) return false;
    if (parent.consequent === child) return truthOnWeb(parent.test) === false;
    if (parent.alternate === child) return truthOnWeb(parent.test) === true;
    if (parent.type === 'LogicalExpression' && parent.right === child)
      return truthOnWeb(parent.left) === (parent.operator === '||');
    return Array.isArray(parent.body) && parent.body.slice(0, parent.body.indexOf(child)).some(returnsOnWeb);
  });
}

function dottedName(node: Node): string {
  if (isMember(node)) return `${dottedName(node.object)}.${node.property.name}`;
  if (node.type.startsWith('TS')) return dottedName(node.expression);
  return node.type === 'ThisExpression' ? 'this' : (node.name ?? '…');
}

/** The members that are read from a node, one from the other, and whether the last is called. */
function chainFrom(node: Node, parents: Node[]): { members: Node[]; isCalled: boolean } {
  const members: Node[] = [];
  let inner = node;
  for (const parent of parents.toReversed()) {
    if (isMember(parent) && parent.object === inner) members.push(parent);
    else if (!parent.type.startsWith('TS')) return { members, isCalled: parent.callee === inner };
    inner = parent;
  }
  return { members, isCalled: false };
}

export function findNativeUses(program: Node): NativeUse[] {
  const declared = declaredNames(program);
  const uses: NativeUse[] = [];
  walk(program, (node, parents) => {
    const parent = parents.at(-1)!;
    const add = (kind: NativeUse['kind'], members: Node[]): void =>
      void uses.push({
        name: dottedName(members.at(-1) ?? node),
        kind,
        node,
        member: members[0]?.property.name,
        isGuarded: isGuarded([...parents, node]),
      });

    if (node.type === 'Identifier') {
      if (!NATIVE_GLOBAL.test(node.name) || declared.has(node.name) || !isReference(node, parent)) return;
      const isAssigned = parent.type === 'AssignmentExpression' && parent.left === node;
      if (parent.operator !== 'typeof' && !parent.shorthand && !isAssigned)
        add('global', chainFrom(node, parents).members);
    } else if (
      isMember(node) &&
      (NATIVE_OBJECT.test(node.property.name) || NATIVE_VIEW.test(node.property.name))
    ) {
      const { members, isCalled } = chainFrom(node, parents);
      const root = dottedName(node).split('.')[0];
      const isInJavaName = NATIVE_GLOBAL.test(root) && !declared.has(root);
      // `?.` says that the app is ready for there being nothing.
      if (members.length === 0 || isInJavaName || parents.some(({ type }) => type === 'ChainExpression'))
        return;
      if (NATIVE_OBJECT.test(node.property.name)) add('object', members);
      else if (isCalled && members.length === 1) add('view', members);
    }
  });
  return uses;
}
