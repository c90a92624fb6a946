/** Finds the app's scripts that wait as they load, which can be imported but not required. */
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { scriptEndings } from '../../project/look.ts';
import { findFile } from '../../project/paths.ts';
import { sourceFiles } from '../../project/source-files.ts';
import type { Context } from '../context.ts';
import { hasParameters, type Node, parseScript, walk } from '../scripts/syntax.ts';
import { pathMatcher } from './aliases.ts';

/** Quick, and true of any such script that is laid out as usual. */
const MAY_WAIT = /^(?:\S.*| {1,4}|\t)?\bawait\b|^(?:try|if)\b[^]*\bawait\b/m;
const IMPORTED = /\b(?:from|import)\s*['"]([^'"]+)['"]/g;

function waits(program: Node): boolean {
  let isFound = false;
  walk(program, (node) => {
    isFound ||= node.type === 'AwaitExpression';
    return !hasParameters(node);
  });
  return isFound;
}

/** Those with an `await` outside any function, and all that import one of them. */
export function waitingScripts(context: Context): Set<string> {
  const { project } = context;
  const files = sourceFiles(project, ['**/*.{js,ts,mjs,jsx,tsx}']).map(
    (path) => `${project.sourceDir}/${path}`,
  );
  const sources = new Map(files.map((file) => [file, readFileSync(file, 'utf8')]));
  const waiting = new Set(
    files.filter((file) => {
      const program = MAY_WAIT.test(sources.get(file)!) && parseScript(sources.get(file)!, file);
      return program && waits(program);
    }),
  );
  if (waiting.size === 0) return waiting;

  const matchPaths = pathMatcher(context);
  const importsOf = (file: string): (string | undefined)[] =>
    [...sources.get(file)!.matchAll(IMPORTED)]
      .flatMap(([, request]) =>
        request.startsWith('.') ? posix.join(file, '..', request) : matchPaths(request),
      )
      .map((path) => findFile(path.replace(/\.[jt]s$/, ''), scriptEndings(project)));
  const imports = new Map(files.map((file) => [file, importsOf(file)]));
  // The loop also visits what is added on the way.
  for (const waiter of waiting)
    for (const file of files) if (imports.get(file)!.includes(waiter)) waiting.add(file);
  return waiting;
}
