/** Finds where a script uses Android's or iOS's own APIs. */
import type { Platform } from '../../project/platform.ts';
import { findHolders } from './native-holders.ts';
import {
  COUNTRY_ROOT,
  dottedName,
  NATIVE_GLOBAL,
  NATIVE_OBJECT,
  NATIVE_VIEW,
  PLATFORM_CLASS,
} from './native-names.ts';
import { isGuarded } from './platform-guards.ts';
import {
  declaredNames,
  isAssigned,
  isCallee,
  isMember,
  isReference,
  isShorthand,
  type Member,
  type Node,
  type Program,
  walk,
} from './syntax.ts';

export interface NativeUse {
  /** In full, such as `android.widget.Toast.makeText` or `page.ios.navigationItem`. */
  name: string;
  /** A global such as `android`, a native object such as `page.ios`, or a view's `nativeView` with a member of its own used. */
  kind: 'global' | 'object' | 'view';
  /** The expression that has no value on the web, and the member that is read from it. */
  node: Node;
  member?: string;
  /** In a branch that the platform does not take. */
  isGuarded: boolean;
  /** In a branch that one of the devices does not take, such as the `else` of `if (isAndroid)`. */
  isInBranch: boolean;
}

/** Undefined if the usual one will do: to guard the code. */
export function remedyFor({ isInBranch }: NativeUse, platform: Platform): string | undefined {
  if (platform !== 'web') return 'If the app needs it, give the code a .web file.';
  return isInBranch
    ? 'It is in the branch for one platform, which the web takes because it is not the other. Run the app with --platform android or --platform ios, or give the code a .web file.'
    : undefined;
}

/** The members that are read from a node, one from the other, and whether the last is called. */
function chainFrom(node: Node, parents: Node[]): { members: Member[]; isCalled: boolean } {
  const members: Member[] = [];
  let inner = node;
  for (const parent of parents.toReversed()) {
    if (isMember(parent) && parent.object === inner) members.push(parent);
    else if (!parent.type.startsWith('TS')) return { members, isCalled: isCallee(inner, parent) };
    inner = parent;
  }
  return { members, isCalled: false };
}

export function findNativeUses(program: Program, platform: Platform = 'web'): NativeUse[] {
  const declared = declaredNames(program);
  const holderOf = findHolders(program);
  const uses: NativeUse[] = [];
  walk(program, (node, parents) => {
    const parent = parents.at(-1)!;
    const isVariable = node.type === 'Identifier' && isReference(node, parent);
    if (!isVariable && !isMember(node)) return;
    const { members, isCalled } = chainFrom(node, parents);
    const sourceOf = (test: Node): string | undefined => holderOf(test, parents)?.source;
    const skips = (each: Platform): boolean => isGuarded([...parents, node], { platform: each, sourceOf });
    const add = (kind: NativeUse['kind'], source = dottedName(node)): void =>
      void uses.push({
        name: [source, ...members.map(({ property }) => property.name)].join('.'),
        kind,
        node,
        member: members[0]?.property.name,
        isGuarded: skips(platform),
        isInBranch: skips('android') || skips('ios'),
      });

    const root = dottedName(node).split('.')[0];
    const isJavaName = (NATIVE_GLOBAL.test(root) || COUNTRY_ROOT.test(root)) && !declared.has(root);
    if (isVariable && isJavaName) {
      const isAsked = parent.type === 'UnaryExpression' && parent.operator === 'typeof';
      const isSure =
        NATIVE_GLOBAL.test(root) ||
        members.some(({ property }, index) => index > 0 && /^[A-Z]/.test(property.name));
      if (isSure && !isAsked && !isShorthand(parent) && !isAssigned(node, parent)) add('global');
      return;
    }
    if (dottedName(node) === 'Array.create' && isCalled) return add('object');
    // `?.` says that the app is ready for there being nothing.
    if (members.length === 0 || isJavaName || members[0].optional) return;
    const name = isMember(node) ? node.property.name : root;
    // In Vue's `element.nativeView.android`, the use starts at the second.
    if (
      NATIVE_VIEW.test(name) &&
      [NATIVE_VIEW, NATIVE_OBJECT].some((kind) => kind.test(members[0].property.name))
    )
      return;
    const holder = holderOf(node, parents);
    const isObject = PLATFORM_CLASS.test(name) || (!isVariable && NATIVE_OBJECT.test(name));
    if (isObject || holder?.kind === 'object') add('object', holder?.source);
    // An element takes any property, so only a call or a member's member can fail.
    else if ((holder || (!isVariable && NATIVE_VIEW.test(name))) && (isCalled || members.length > 1))
      add('view', holder?.source);
  });
  return uses;
}
