/** Sends each use of a native API through a guard, which gives nsweb's own class, or else reports it and lets the app go on. */
import type MagicString from 'magic-string';
import type { Target } from '../../project/platform.ts';
import { lineAt } from '../../project/user-error.ts';
import type { Flavour } from '../flavours/flavour.ts';
import { isImplemented, nativeFilesFor } from './native-classes.ts';
import { MAY_USE_NATIVE, NATIVE_OBJECT } from './native-names.ts';
import { findNativeUses, type NativeUse, remedyFor } from './native-uses.ts';
import type { Rewrite, Script } from './rewrite.ts';
import { isMember, type Node, parseScript, type Program } from './syntax.ts';

/** The file as its author wrote it, before any compiler moved its lines. */
export interface Original {
  file: string;
  source: string;
  flavour: Flavour;
}

/** Pairs each use in the compiled code with the next use of the same name in the original. */
function placeFinder({ file, source, flavour }: Original): (use: NativeUse) => string {
  const program = parseScript(source, file, flavour);
  const written = program ? findNativeUses(program) : [];
  const lastName = (name: string): string => name.slice(name.indexOf('.') + 1);
  return ({ name }) => {
    // A compiler may have renamed the variable that the name starts with.
    const index = written.findIndex((use) => lastName(use.name) === lastName(name));
    return index < 0 ? file : `${file}:${lineAt(source, written.splice(index, 1)[0].node.start)}`;
  };
}

function isConstructed(code: string, node: Node): boolean {
  return /\bnew\s+$/.test(code.slice(Math.max(node.start - 'new'.length - 8, 0), node.start));
}

/** On the web `view.android` is undefined, so the guard is given the view to ask. Returns the call's start. */
function askOwner({ node }: NativeUse, edited: MagicString): string {
  if (!isMember(node) || node.optional || !NATIVE_OBJECT.test(node.property.name)) return '';
  edited.update(
    edited.original.lastIndexOf('.', node.property.start),
    node.end,
    `, '${node.property.name}')`,
  );
  return '__nswebSide(';
}

function guardUse(
  use: NativeUse,
  place: string,
  edited: MagicString,
  target: Target,
  isFramework: boolean,
): void {
  const { kind, node, member } = use;
  const remedy =
    use.isGuarded || isFramework || target.platform !== 'web' ? undefined : remedyFor(use, target.platform);
  const facts = [
    use.name,
    place,
    kind === 'view' ? member : undefined,
    remedy,
    member && kind !== 'global' ? member : undefined,
  ];
  // In brackets for `new`, which would otherwise take the guard for the constructor.
  const [open, close] = isConstructed(edited.original, node) ? ['(', ')'] : ['', ''];
  const needsOwner =
    kind === 'object' &&
    !use.isGuarded &&
    target.platform === 'web' &&
    isImplemented(use, target.look, false);
  const start = kind === 'global' ? 'globalThis.' : needsOwner ? askOwner(use, edited) : '';
  edited.prependRight(node.start, `${open}__nswebNative(${start}`);
  edited.appendLeft(
    node.end,
    `, ${facts
      .map((fact) => JSON.stringify(fact) ?? 'void 0')
      .join(', ')
      .replace(/(, void 0)+$/, '')})${close}`,
  );
}

export function nativeCallGuards(target: Target, readOriginal: () => Original): Rewrite {
  function edit(program: Program, edited: MagicString, { isFramework, code }: Script): void {
    // To a framework, `nativeView` is core's view. If that lacks a member, the error is the app's to see.
    const uses = findNativeUses(program, target.platform).filter(
      ({ kind }) => kind !== 'view' || !isFramework,
    );
    // A framework has code for both platforms, and the web runs neither.
    const reached = uses.filter(({ isGuarded }) => !isGuarded && (!isFramework || target.platform !== 'web'));
    for (const file of nativeFilesFor(code, reached, target.look))
      edited.prepend(`require(${JSON.stringify(file)});`);
    const placeOf = uses.length > 0 ? placeFinder(readOriginal()) : undefined;
    for (const use of uses)
      guardUse({ ...use, isGuarded: !reached.includes(use) }, placeOf!(use), edited, target, isFramework);
  }
  return { mayApply: ({ code }) => MAY_USE_NATIVE.test(code), edit };
}
