/** The app's launcher icons, from App_Resources. */
import { imageSize } from 'image-size';
import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import type { Project } from '../project.ts';

export interface Icon {
  file: string;
  /** Of each side, in pixels. */
  size: number;
}

const ANDROID = ['Android/**/mipmap*/ic_launcher.png', 'Android/**/drawable*/icon.png'];
const IOS = ['iOS/**/*.appiconset/*.png', 'iOS/icon*.png'];

function measure(file: string): Icon[] {
  try {
    const { width, height } = imageSize(readFileSync(file));
    return width === height ? [{ file, size: width }] : [];
  } catch {
    // Another size of the icon will do.
    return [];
  }
}

/** The smallest that is at least `size` pixels, the look's platform first; failing that, the largest. */
export function findIcon({ resourcesDir, look }: Project, size: number): Icon | undefined {
  const icons = (look === 'ios' ? [IOS, ANDROID] : [ANDROID, IOS]).flatMap((patterns) =>
    globSync(patterns, { cwd: resourcesDir, absolute: true })
      .sort()
      .flatMap(measure)
      .sort((a, b) => a.size - b.size),
  );
  return icons.find((icon) => icon.size >= size) ?? icons.sort((a, b) => b.size - a.size)[0];
}
