/** Applies patches to a set of source files, and fails on any that no longer matches. */
import { posix } from 'node:path';
import type { Patch } from './patches.ts';

/** The import path, from a file in core, of a module under `platform/`. */
export function pathToPlatform(coreFile: string, module: string): string {
  return posix.relative(posix.dirname(`core/${coreFile}`), `platform/${module}.js`);
}

export function applyPatches(sources: Map<string, string>, patches: Patch[]): void {
  for (const patch of patches) {
    let matched = false;
    for (const [file, source] of sources) {
      if (typeof patch.file === 'string' ? file !== patch.file : !patch.file.test(file)) continue;
      const patched = source.replace(patch.find, patch.replace);
      if (patched === source) continue;
      matched = true;
      const imports = Object.entries(patch.imports ?? {}).map(
        ([name, module]) => `\nimport { ${name} } from '${pathToPlatform(file, module)}';`,
      );
      // Appended, so that core's modules still load in their own order, which its cycles depend on.
      sources.set(file, patched + imports.join(''));
    }
    if (!matched) {
      throw new Error(
        `A patch no longer matches ${patch.file} in @nativescript/core: "${patch.why}" ` +
          'Fix or remove it in src/packaging/patches.ts.',
      );
    }
  }
}
