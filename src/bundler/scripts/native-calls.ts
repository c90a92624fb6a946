/** Sends each use of a native API through a guard, which reports it by name and place and lets the app go on. */
import type MagicString from 'magic-string';
import { lineAt } from '../../project/user-error.ts';
import type { Flavour } from '../flavours/flavour.ts';
import { MAY_USE_NATIVE } from './native-names.ts';
import { findNativeUses, type NativeUse } from './native-uses.ts';
import type { Rewrite, Script } from './rewrite.ts';
import { type Node, parseScript, type Program } from './syntax.ts';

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

function guardNativeCalls(
  program: Program,
  edited: MagicString,
  readOriginal: () => Original,
  { isFramework }: Script,
): void {
  // To a framework, `nativeView` is core's view. If that lacks a member, the error is the app's to see.
  const uses = findNativeUses(program).filter(({ kind }) => kind !== 'view' || !isFramework);
  if (uses.length === 0) return;
  const placeOf = placeFinder(readOriginal());
  for (const use of uses) {
    const { kind, node, member } = use;
    const facts = JSON.stringify([use.name, placeOf(use), ...(kind === 'view' ? [member] : [])]).slice(1, -1);
    // In brackets for `new`, which would otherwise take the guard for the constructor.
    const [open, close] = isConstructed(edited.original, node) ? ['(', ')'] : ['', ''];
    edited.prependRight(node.start, `${open}__nswebNative(${kind === 'global' ? 'globalThis.' : ''}`);
    edited.prependLeft(node.end, `, ${facts})${close}`);
  }
}

function isConstructed(code: string, node: Node): boolean {
  return /\bnew\s+$/.test(code.slice(Math.max(node.start - 'new'.length - 8, 0), node.start));
}

export function nativeCallGuards(readOriginal: () => Original): Rewrite {
  return {
    mayApply: ({ code }) => MAY_USE_NATIVE.test(code),
    edit: (program, edited, script) => guardNativeCalls(program, edited, readOriginal, script),
  };
}
