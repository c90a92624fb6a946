/** A rewrite of compiled scripts, and the pass that makes several on one tree. */
import MagicString from 'magic-string';
import { parseScript, type Program } from './syntax.ts';

export interface Script {
  file: string;
  code: string;
  /** It lies in node_modules. */
  isPackage: boolean;
  /** It is of a framework, which guards its native code by the platform, and whose loops are the hottest there are. */
  isFramework: boolean;
}

export interface Rewrite {
  /** Quick, and true of every script that `edit` would change, so that the others need not be parsed. */
  mayApply(script: Script): boolean;
  edit(program: Program, edited: MagicString, script: Script): void;
}

const FRAMEWORK =
  /\/node_modules\/(@angular|@nativescript\/angular|nativescript-vue|react-nativescript|(@[\w-]+\/)?svelte-native)\//;

export function scriptAt(file: string, code: string): Script {
  return { file, code, isPackage: file.includes('/node_modules/'), isFramework: FRAMEWORK.test(file) };
}

export function rewritten(script: Script, rewrites: Rewrite[]): MagicString {
  const edited = new MagicString(script.code);
  const due = rewrites.filter((rewrite) => rewrite.mayApply(script));
  const program = due.length > 0 && parseScript(script.code, 'compiled.js');
  if (program) for (const rewrite of due) rewrite.edit(program, edited, script);
  return edited;
}
