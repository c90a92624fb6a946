/** An `xmlns` may name a folder of the app, which stands for its index or for the `main` of its package.json. */
import { posix } from 'node:path';
import { readJson } from '../../project/config-files.ts';
import type { Project } from '../../project/project.ts';

/** Takes and gives files by module name, both relative to the source folder. */
export function folderModules({ sourceDir }: Project, modules: Map<string, string>): [string, string][] {
  const scriptAt = (path: string): string | undefined =>
    modules.get(`${path}.ts`) ?? modules.get(`${path}.js`);
  const folders = new Set([...modules.keys()].map((name) => posix.dirname(name)));
  return [...folders].flatMap((folder): [string, string][] => {
    if (folder === '.' || scriptAt(folder)) return [];
    const main = readJson<{ main?: string }>(sourceDir, `${folder}/package.json`)?.main ?? 'index';
    const file = scriptAt(posix.join(folder, main).replace(/\.[jt]s$/, ''));
    return file ? [[`${folder}.js`, file]] : [];
  });
}
