/** What nsweb asks of the app's own Vue compiler, whichever its version. */
import type { SourceMapSegment } from '@jridgewell/trace-mapping';
import type { Rolldown } from 'vite';

/** A `<template>`, `<script>` or `<style>` of a `.vue` file. */
export interface Block {
  content: string;
  attrs: Record<string, string | true>;
  /** The line of the file on which the content starts. */
  line: number;
}

export interface CompiledTemplate {
  /** Statements that declare `template`, which the flavour's `define` takes. */
  code: string;
  /** To the lines of the file that the template is in. */
  mappings: SourceMapSegment[][];
}

export interface Component {
  /** Ready to run as a module of its own, but for TypeScript. */
  script?: Pick<Block, 'content' | 'attrs'> & { map?: Rolldown.SourceMapInput };
  template?: Block;
  styles: Block[];
  /** Other files that went into the script, for their types. */
  dependencies?: string[];
  compileTemplate(template: Block): CompiledTemplate;
}

export interface Compiler {
  /** The folder in `src/flavours` with `component.ts` and `hot.ts`. */
  flavour: 'vue2' | 'vue3';
  /** `id` is the attribute that scoped styles select by. */
  parse(source: string, file: string, id: string): Component;
  /** The body of a function that returns what a `template:` string compiles to. */
  compileString(template: string): string;
}

/** A fault at a line of the `.vue` file. */
export class CompileError extends Error {
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}
