/** The names of the app's own functions, which a build keeps. Keeping those of every package would cost each visitor. */
import { readFileSync } from 'node:fs';
import { sourceFiles } from '../../project/source-files.ts';
import type { Context } from '../context.ts';
import { scriptExtensions } from '../flavours/flavour.ts';

const DECLARED =
  /\bfunction\*?\s+([\w$]{3,})|\b(?:const|let|var)\s+([\w$]{3,})\s*=\s*(?:async\s+)?(?:function\b|(?:\([^()]*\)|[\w$]+)\s*=>)/g;

export function functionNames({ project, flavour }: Context): string[] {
  const names = sourceFiles(project, [`**/*.{${scriptExtensions(flavour).join()}}`])
    .flatMap((file) => [...readFileSync(`${project.sourceDir}/${file}`, 'latin1').matchAll(DECLARED)])
    .map(([, declared, assigned]) => declared ?? assigned);
  return [...new Set(names)];
}
