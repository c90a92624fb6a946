/** Finds the web implementation that stands for an import. */
import { findFile, ownFile, splitSpecifier } from '../../project/paths.ts';
import type { Project } from '../../project/project.ts';
import { currentPluginName, manifests } from './manifests.ts';

/** Where an app keeps its own web implementations, which win over nsweb's. */
export const WEB_PLUGINS_FOLDER = 'web-plugins';

/** Both folders have a file or a folder for each package, named as the package is, with the same subpaths. */
export function findImplementation(
  specifier: string,
  { root, replacedPlugins }: Project,
): string | undefined {
  if (Object.hasOwn(replacedPlugins, specifier)) return replacedPlugins[specifier];
  const current = currentPluginName(specifier);
  const { name, subpath } = splitSpecifier(current);
  const isInIndex = manifests().some(
    (implementation) =>
      implementation.name === name && implementation.folders?.includes(subpath.split('/')[0]),
  );
  const inApp = (path: string): string | undefined =>
    findFile(`${root}/${WEB_PLUGINS_FOLDER}/${path}`, ['.ts', '.js']);
  return (
    inApp(specifier) ?? inApp(current) ?? findFile(ownFile(`plugins/${isInIndex ? name : current}`), ['.js'])
  );
}
