/** Turns `loadChildren: './home/home.module#HomeModule'` into a dynamic import. */
import { dirname, join, resolve } from 'node:path';
import type MagicString from 'magic-string';
import { correctCase } from '../../../../project/letter-case.ts';
import { scriptEndings } from '../../../../project/look.ts';
import { findFile } from '../../../../project/paths.ts';
import type { Project } from '../../../../project/project.ts';
import { keyOf, type Node, textOf } from '../../../scripts/syntax.ts';

/** Webpack took the path from the route's file, and a device from the source folder. */
function findModule(path: string, importer: string, project: Project): string | undefined {
  const { root, sourceDir } = project;
  const bare = path.replace(/^~\/?/, '');
  const places = [
    ...(bare === path ? [resolve(dirname(importer), path)] : []),
    ...[sourceDir, root].map((folder) => join(folder, bare)),
  ];
  return [...places, ...places.map(correctCase)]
    .map((place) => findFile(place, scriptEndings(project)))
    .find(Boolean);
}

export function importLazyRoute(node: Node, edited: MagicString, file: string, project: Project): void {
  if (node.type !== 'Property' || keyOf(node) !== 'loadChildren') return;
  const { value } = node;
  const [path, name = 'default'] = textOf(value)?.split('#') ?? [];
  if (!path) return;
  // Any other is an alias or a package, or is reported as a missing import.
  const module = JSON.stringify(findModule(path, file, project) ?? path);
  edited.update(
    value.start,
    value.end,
    `() => import(${module}).then((module) => module[${JSON.stringify(name)}])`,
  );
}
