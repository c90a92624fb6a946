/** Finds the image behind each `res://` name in App_Resources. */
import { basename, dirname } from 'node:path';
import { globSync } from 'tinyglobby';
import { readJson } from './config-files.ts';
import type { Project } from './project.ts';

export interface Resource {
  file: string;
  /** Image pixels to a dip. */
  density: number;
  /** The one for dark mode. */
  dark?: Resource;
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

/** Android's qualifiers that hold for an upright phone, whatever its language. */
const MATCHING_QUALIFIER = /^(\w*dpi|v\d+|port|ldltr|(not)?night|normal|(not)?long|notround)$/;

interface Candidate extends Resource {
  name: string;
  isDark: boolean;
}

interface Contents {
  images?: { filename?: string; scale?: string; idiom?: string; appearances?: { value: string }[] }[];
}

function describeAndroid(file: string): Candidate | undefined {
  const qualifiers = basename(dirname(file)).split('-').slice(1);
  if (!qualifiers.every((qualifier) => MATCHING_QUALIFIER.test(qualifier))) return undefined;
  const density = qualifiers.map((qualifier) => ANDROID_DENSITIES[qualifier]).find(Boolean) ?? 1;
  return {
    file,
    name: basename(file).replace(/(\.9)?\.\w+$/, ''),
    density,
    isDark: qualifiers.includes('night'),
  };
}

function readContents(folder: string): Contents | undefined {
  try {
    return readJson<Contents>(folder, 'Contents.json');
  } catch {
    // The files' names usually say the same.
    return undefined;
  }
}

/** As iOS reads it from a name such as `logo@3x.png`. */
export function densityInName(file: string): number | undefined {
  const digit = /@([1-9])x\.\w+$/.exec(file)?.[1];
  return digit ? Number(digit) : undefined;
}

/** In an image set, Contents.json says what each file is for. */
function describeIos(file: string): Candidate | undefined {
  const stem = basename(file).replace(/\.\w+$/, '');
  const set = /([^/]+)\.imageset$/.exec(dirname(file))?.[1];
  const entry = set
    ? readContents(dirname(file))?.images?.find(({ filename }) => filename === basename(file))
    : undefined;
  const appearances = entry?.appearances?.map(({ value }) => value) ?? [];
  if (appearances.includes('high')) return undefined;
  const density = entry?.scale ? parseInt(entry.scale) : (densityInName(file) ?? 1);
  return { file, name: set ?? stem.replace(/@\dx$/, ''), density, isDark: appearances.includes('dark') };
}

/** The best of each name. */
function choose(candidates: Candidate[]): Map<string, Resource> {
  const worstFirst = candidates.toSorted(
    (a, b) =>
      Math.abs(b.density - BEST_DENSITY) - Math.abs(a.density - BEST_DENSITY) || a.density - b.density,
  );
  return new Map(worstFirst.map(({ name, file, density }) => [name, { file, density }]));
}

function resourcesOf(cwd: string, pattern: string, describe: typeof describeIos): [string, Resource][] {
  const ignore = ['**/*.{appiconset,launchimage}', '**/LaunchScreen*'];
  const candidates = globSync(pattern, { cwd, ignore })
    .sort()
    .flatMap((path) => describe(`${cwd}/${path}`) ?? []);
  const dark = choose(candidates.filter(({ isDark }) => isDark));
  const light = choose(candidates.filter(({ isDark }) => !isDark));
  return [
    ...dark,
    ...[...light].map(([name, resource]): [string, Resource] => [
      name,
      { ...resource, dark: dark.get(name) },
    ]),
  ];
}

/** The look's platform comes first; the other one fills its gaps. */
export function findResources({ resourcesDir, look }: Project): Map<string, Resource> {
  const android = resourcesOf(
    resourcesDir,
    'Android/**/{drawable,mipmap}*/*.{png,jpg,jpeg,webp,gif}',
    describeAndroid,
  );
  const ios = resourcesOf(resourcesDir, 'iOS/**/*.{png,jpg,jpeg,gif}', describeIos);
  return new Map(look === 'ios' ? [...android, ...ios] : [...ios, ...android]);
}
