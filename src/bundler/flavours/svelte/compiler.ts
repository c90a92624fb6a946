/** Loads the app's own Svelte compiler. The types are of the little that nsweb uses of it. */
import type { EncodedSourceMap } from '@jridgewell/trace-mapping';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import semver from 'semver';
import type { Project } from '../../../project/project.ts';
import { checkedMajor } from '../shared/versions.ts';

interface Span {
  start: number;
  end: number;
}

export interface MarkupNode extends Span {
  type: string;
  name: string;
  expression: Span;
  attributes?: MarkupNode[];
  children?: MarkupNode[];
  else?: MarkupNode;
  pending?: MarkupNode;
  then?: MarkupNode;
  catch?: MarkupNode;
}

export interface Compiler {
  VERSION: string;
  parse(source: string): { html: MarkupNode };
  compile(
    source: string,
    options: object,
  ): { js: { code: string; map: EncodedSourceMap }; css: { code: string | null } | null };
}

export interface CompileError extends Error {
  /** The line counts from 1. */
  start?: { line: number };
}

export function loadCompiler(project: Project): Compiler {
  checkedMajor(project, 'svelte', 3, 4);
  return createRequire(join(project.root, 'package.json'))('svelte/compiler') as Compiler;
}

/** From 3.32 on. It keeps the letter case of attributes, and leaves out the checks of HTML. */
export function hasForeignNamespace({ VERSION }: Compiler): boolean {
  return semver.gte(VERSION, '3.32.0');
}
