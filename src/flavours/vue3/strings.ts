/** Answers Vue 3's requests to compile a `template:` string with what the bundler has compiled. */
import { registerRuntimeCompiler } from 'nativescript-vue';
import { compiledOf } from '../vue/compiled.ts';

type Compile = (template: string, options?: { delimiters?: unknown }) => unknown;

const noCompiler: Compile = (template) => {
  throw new Error(
    `This template is made while the app runs, and needs a compiler: ${template.trim().slice(0, 80)}\n` +
      'Write it as one plain string, or import Vue from "nativescript-vue/dist/withCompiler".',
  );
};

export function useCompiledStrings(compileNow = noCompiler): void {
  const compile: Compile = (template, options) =>
    (!options?.delimiters && compiledOf(template)) || compileNow(template, options);
  registerRuntimeCompiler(compile);
}
