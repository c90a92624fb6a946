/** Changes a framework's package as it is bundled, where it has no hook for what the web needs. */
import MagicString from 'magic-string';
import type { Plugin } from 'vite';
import { UserError } from '../../project/user-error.ts';
import type { Context } from '../context.ts';

export interface Patch {
  file: RegExp;
  find: RegExp;
  /** On one line. It may name the groups of `find`, as `$1`. */
  replace: string;
  /** What the patch gives, to be told if a version no longer matches. Without it, a file need not match. */
  gives?: string;
  /** The app cannot run without it, so a version that does not match is refused. */
  isRequired?: boolean;
}

export interface PackagePatches {
  /** The package, as messages name it. */
  name: string;
  patches: Patch[];
  /** What to do about a version that does not match. */
  remedy: string;
  /** Statements to add to a patched file, such as imports that the replacements need. */
  appended?: string;
}

export function patchPackage(
  { logger }: Context,
  { name, patches, remedy, appended }: PackagePatches,
): Plugin {
  return {
    name: `nsweb:patch:${name}`,
    enforce: 'pre',
    transform: {
      filter: { id: patches.map(({ file }) => file) },
      handler(code, id) {
        const edited = new MagicString(code);
        for (const { find, replace, gives, isRequired } of patches.filter(({ file }) => file.test(id))) {
          const loss = `With this version of ${name}, nsweb cannot give ${gives}. ${remedy}`;
          if (code.search(find) >= 0) edited.replace(find, replace);
          else if (isRequired) throw new UserError(loss);
          else if (gives) logger.warn(loss);
        }
        if (appended) edited.append(`\n${appended}`);
        return { code: edited.toString(), map: edited.generateMap() };
      },
    },
  };
}
