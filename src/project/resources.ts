/** Finds the image behind each `res://` name in App_Resources. */
import { basename, dirname } from 'node:path';
import { globSync } from 'tinyglobby';
import type { Project } from './project.ts';

export interface Resource {
  file: string;
  /** Image pixels to a dip. */
  density: number;
}

const ANDROID_DENSITIES: Record<string, number> = {
  ldpi: 0.75,
  mdpi: 1,
  hdpi: 1.5,
  xhdpi: 2,
  xxhdpi: 3,
  xxxhdpi: 4,
};
/** One file serves every screen, so take the one that is sharp on the densest phones. */
const BEST_DENSITY = 3;

function describe(path: string): { name: string; density: number } {
  const stem = basename(path).replace(/(\.9)?\.\w+$/, '');
  const folder = basename(dirname(path));
  if (path.startsWith('Android/')) {
    return { name: stem, density: ANDROID_DENSITIES[/-(\w+dpi)/.exec(folder)?.[1] ?? ''] ?? 1 };
  }
  const name = folder.endsWith('.imageset') ? folder.replace('.imageset', '') : stem.replace(/@\dx$/, '');
  return { name, density: Number(/@(\d)x$/.exec(stem)?.[1] ?? 1) };
}

/** The look's platform comes first; the other one fills its gaps. */
export function findResources({ resourcesDir, look }: Project): Map<string, Resource> {
  const patterns = ['Android/**/{drawable,mipmap}*/*.{png,jpg,jpeg,webp,gif}', 'iOS/**/*.{png,jpg,jpeg,gif}'];
  const ignore = ['**/*.{appiconset,launchimage}', '**/LaunchScreen*', '**/*-night*'];
  const preferred = look === 'ios' ? 'iOS/' : 'Android/';
  const candidates = globSync(patterns, { cwd: resourcesDir, ignore })
    .sort()
    .map((path) => ({ path, ...describe(path), isPreferred: path.startsWith(preferred) }))
    .sort(
      (a, b) =>
        Number(a.isPreferred) - Number(b.isPreferred) ||
        Math.abs(b.density - BEST_DENSITY) - Math.abs(a.density - BEST_DENSITY) ||
        a.density - b.density,
    );
  // Later entries replace earlier ones, and the best come last.
  return new Map(
    candidates.map(({ name, path, density }) => [name, { file: `${resourcesDir}/${path}`, density }]),
  );
}
