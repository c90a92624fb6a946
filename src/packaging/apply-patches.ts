/** Applies patches to core's files, and fails on any that no longer matches. */
import { posix } from 'node:path';
import {
  describeMiss,
  findMisses,
  findsText,
  importsOf,
  isForFile,
  type Patch,
} from '../bundler/patches/patch.ts';

/** The import path, from a file in core, of a module under `platform/`. */
export function pathToPlatform(coreFile: string, module: string): string {
  return posix.relative(posix.dirname(`core/${coreFile}`), `platform/${module}.js`);
}

export function applyPatches(sources: Map<string, string>, patches: Patch[]): void {
  for (const patch of patches) {
    const [miss] = findMisses([patch], [...sources.keys()], (path) => sources.get(path)!);
    if (miss)
      throw new Error(
        `${describeMiss(miss, '@nativescript/core')} Fix or remove it in src/packaging/patches.ts.`,
      );
    for (const [file, source] of sources) {
      if (!isForFile(patch, file) || !findsText(patch, source)) continue;
      // Appended, so that core's modules still load in their own order, which its cycles depend on.
      const imports = importsOf(patch, (module) => pathToPlatform(file, module));
      sources.set(file, source.replace(patch.find, patch.replace) + imports);
    }
  }
}
