/** The colour and pictures that a device shows while the app starts, from App_Resources. */
import { imageSize } from 'image-size';
import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import type { Project } from '../project.ts';
import { androidColor } from './android-values.ts';
import { findFiles, readElements } from './native-resources.ts';

export interface SplashPicture {
  file: string;
  /** In dips. One without a size covers the screen. */
  size?: { width: number; height: number };
}

export interface Splash {
  color?: string;
  /** From back to front. */
  pictures: SplashPicture[];
}

/** By preference, with image pixels to a dip: a logo should be sharp, and a background small. */
const ANDROID_FOLDERS = {
  '-xhdpi': 2,
  '-xxhdpi': 3,
  '-hdpi': 1.5,
  '-mdpi': 1,
  '-nodpi': 2,
  '': 1,
  '-xxxhdpi': 4,
};

function hex(channels: Iterable<number>): string {
  return `#${Buffer.from([...channels]).toString('hex')}`;
}

/** The colour of a PNG's first pixel. */
function cornerColor(file: string): string | undefined {
  try {
    const { data } = PNG.sync.read(readFileSync(file));
    return data[3] === 0 ? undefined : hex(data.subarray(0, 3));
  } catch {
    return undefined;
  }
}

function pictureOf(file: string | undefined, density: number | undefined): SplashPicture[] {
  if (!file) return [];
  try {
    const { width, height } = imageSize(readFileSync(file));
    return [{ file, size: density ? { width: width / density, height: height / density } : undefined }];
  } catch {
    // The bundler warns of a picture that cannot be read.
    return [];
  }
}

function androidSplash(project: Project): Splash {
  const layers = readElements(project, 'Android/**/drawable{,-nodpi}/splash_screen.xml');
  const pictures = layers.flatMap(({ attributes }) => {
    const name = Object.values(attributes)
      .map((value) => /^@(?:drawable|mipmap)\/(\w+)$/.exec(value)?.[1])
      .find(Boolean);
    if (!name) return [];
    const isCentred = attributes['android:gravity']?.startsWith('center');
    const folders = Object.entries(ANDROID_FOLDERS).sort(([a], [b]) =>
      isCentred ? 0 : Number(b === '-mdpi') - Number(a === '-mdpi'),
    );
    for (const [qualifier, density] of folders) {
      const [file] = findFiles(
        project,
        `Android/**/{drawable,mipmap}${qualifier}/${name}.{png,jpg,jpeg,webp}`,
      );
      if (file) return pictureOf(file, isCentred ? density : undefined);
    }
    return [];
  });
  const color = layers
    .flatMap(({ attributes }) => Object.values(attributes))
    .find((value) => /^(@color\/|#)/.test(value));
  return { color: color && androidColor(project, color), pictures };
}

function iosSplash(project: Project): Splash {
  const board = readElements(project, 'iOS/LaunchScreen.storyboard');
  const ground = board.find(
    ({ name, attributes }) => name === 'color' && attributes.key === 'backgroundColor',
  );
  const channels = ['red', 'green', 'blue'].map((name) =>
    Number(ground?.attributes[name] ?? ground?.attributes.white),
  );
  const pictures = board.flatMap(({ name, attributes: { image = '', contentMode = '' } }) => {
    if (name !== 'imageView' || !/^[\w. -]+$/.test(image)) return [];
    const isCentred = !/^scale\w*Fill$/.test(contentMode);
    const sharp = isCentred ? findFiles(project, `iOS/**/${image}.imageset/*@2x.{png,jpg}`) : [];
    const [file] = [...sharp, ...findFiles(project, `iOS/**/${image}.imageset/*.{png,jpg}`)];
    return pictureOf(file, isCentred ? Number(/@(\d)x/.exec(file ?? '')?.[1] ?? 1) : undefined);
  });
  return {
    color: channels.some(Number.isNaN) ? undefined : hex(channels.map((each) => Math.round(each * 255))),
    pictures,
  };
}

/** The look's platform first. */
export function findSplash(project: Project): Splash | undefined {
  const readers = project.look === 'ios' ? [iosSplash, androidSplash] : [androidSplash, iosSplash];
  const splash = readers.map((read) => read(project)).find(({ color, pictures }) => color ?? pictures[0]);
  const background = splash?.pictures.find(({ size }) => !size);
  // So that the colour is right before the picture has come.
  return splash && { ...splash, color: (background && cornerColor(background.file)) ?? splash.color };
}
