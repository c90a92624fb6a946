/** A change to the text of another's package, where it has no hook for what the web needs. */

export interface Patch {
  /** A path inside the package, or a pattern for several. */
  file: string | RegExp;
  /** What the patch is for, as a sentence. It is what the user is told if the patch no longer matches. */
  why: string;
  find: string | RegExp;
  /** It may name the groups of `find`, as `$1`. */
  replace: string;
  /** Names that the replacement needs, by the module under `platform/` that exports them. */
  imports?: Record<string, string>;
  /** The versions of the package that it is for, if not all. */
  versions?: string;
}

export interface Miss {
  patch: Patch;
  lacks: 'file' | 'text';
}

export function isForFile({ file }: Patch, path: string): boolean {
  return typeof file === 'string' ? path === file : file.test(path);
}

export function findsText({ find }: Patch, source: string): boolean {
  return typeof find === 'string' ? source.includes(find) : source.search(find) >= 0;
}

/** `paths` are those of all the package's files. */
export function findMisses(patches: Patch[], paths: string[], read: (path: string) => string): Miss[] {
  return patches.flatMap((patch): Miss[] => {
    const own = paths.filter((path) => isForFile(patch, path));
    if (own.length === 0) return [{ patch, lacks: 'file' }];
    return own.some((path) => findsText(patch, read(path))) ? [] : [{ patch, lacks: 'text' }];
  });
}

export function describeMiss({ patch: { file, why }, lacks }: Miss, subject: string): string {
  const place = lacks === 'file' ? `its file, ${String(file)}` : `its text in ${String(file)}`;
  return `nsweb's patch of ${subject} no longer finds ${place}, so this will not hold: "${why}"`;
}

/** The statements to append to a patched file. `pathTo` gives the import path of a module under `platform/`. */
export function importsOf({ imports = {} }: Patch, pathTo: (module: string) => string): string {
  return Object.entries(imports)
    .map(([names, module]) => `\nimport { ${names} } from ${JSON.stringify(pathTo(module))};`)
    .join('');
}
