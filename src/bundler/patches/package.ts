/** Patches a framework's package as it is bundled, and says at the start which patches do not fit its version. */
import MagicString from 'magic-string';
import { readFileSync } from 'node:fs';
import semver from 'semver';
import { globSync } from 'tinyglobby';
import type { Plugin } from 'vite';
import { findPackage, ownFile, realPath } from '../../project/paths.ts';
import { UserError } from '../../project/user-error.ts';
import { versionIn } from '../../project/versions.ts';
import type { Context } from '../context.ts';
import { escapeRegex } from '../filters.ts';
import { describeMiss, findMisses, findsText, importsOf, isForFile, type Patch } from './patch.ts';
import { newestTested, type PatchedName, warnIfUntested } from './tested.ts';

export type PackagePatches = {
  patches: Patch[];
  /** Statements to add to a patched file, such as imports that the replacements need. */
  appended?: string;
} & (
  | { name: PatchedName; bundledIn?: undefined }
  // nsweb's own copy, in this folder. Its version is pinned, so a patch that misses is an error.
  | { name: string; bundledIn: string }
);

export function patchPackage(context: Context, target: PackagePatches): Plugin {
  const { name, bundledIn, appended } = target;
  const found = bundledIn ?? findPackage(name, context.project.root);
  const folder = found && realPath(found);
  const version = folder ? versionIn(folder) : undefined;
  const patches = target.patches.filter(
    ({ versions }) => !versions || !version || semver.satisfies(version, versions),
  );

  if (folder) {
    const paths = globSync('**/*.{js,mjs,cjs,jsx}', { cwd: folder, ignore: ['node_modules', 'locales'] });
    for (const miss of findMisses(patches, paths, (path) => readFileSync(`${folder}/${path}`, 'utf8'))) {
      if (target.bundledIn !== undefined)
        throw new UserError(
          `${describeMiss(miss, `its own ${name}`)} Fix the patch, or install nsweb again.`,
        );
      const remedy = `nsweb is tested with version ${newestTested(target.name)}.`;
      context.logger.warn(`${describeMiss(miss, `${name} ${version}`)} ${remedy}`);
    }
    if (target.bundledIn === undefined) warnIfUntested(context, target.name);
  }

  // A second copy, such as a plugin's own, is patched too.
  const copies = bundledIn ? [] : [`/node_modules/${escapeRegex(name)}/(?!node_modules/)`];
  const start = new RegExp([...(folder ? [`^${escapeRegex(folder)}/`] : []), ...copies].join('|'));
  return {
    name: `nsweb:patch:${name}`,
    enforce: 'pre',
    transform: {
      filter: { id: start },
      handler(code, id) {
        const path = id.split(start).at(-1)!;
        const due = patches.filter((patch) => isForFile(patch, path) && findsText(patch, code));
        if (due.length === 0) return undefined;
        const edited = new MagicString(code);
        for (const patch of due) {
          edited.replace(patch.find, patch.replace);
          edited.append(importsOf(patch, (module) => ownFile(`platform/${module}.js`)));
        }
        if (appended) edited.append(`\n${appended}`);
        return { code: edited.toString(), map: edited.generateMap() };
      },
    },
  };
}
