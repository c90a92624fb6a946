/** The colour and pictures that a device shows while the app starts, from App_Resources. */
import { imageSize } from 'image-size';
import { readFileSync } from 'node:fs';
import { inflateSync } from 'node:zlib';
import { globSync } from 'tinyglobby';
import type { Project } from '../project.ts';
import { androidColor, readResources } from './native-resources.ts';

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

/** The colour of a PNG's first pixel, which no filter changes. */
function cornerColor(file: string): string | undefined {
  const png = readFileSync(file);
  const chunks: Record<string, Buffer[]> = {};
  for (let at = 8; at + 8 <= png.length; at += 12 + png.readUInt32BE(at))
    (chunks[png.toString('latin1', at + 4, at + 8)] ??= []).push(
      png.subarray(at + 8, at + 8 + png.readUInt32BE(at)),
    );
  try {
    const [depth, kind] = chunks.IHDR[0].subarray(8);
    const pixel = inflateSync(Buffer.concat(chunks.IDAT)).subarray(1);
    if (kind === 3) return hex(chunks.PLTE[0].subarray(3 * (pixel[0] >> (8 - depth))).subarray(0, 3));
    if (depth !== 8 || (kind === 6 && pixel[3] === 0)) return undefined;
    return hex(kind & 2 ? pixel.subarray(0, 3) : [pixel[0], pixel[0], pixel[0]]);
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

function find({ resourcesDir }: Project, pattern: string): string | undefined {
  return globSync(pattern, { cwd: resourcesDir, absolute: true }).sort()[0];
}

function androidSplash(project: Project): Splash {
  const xml = readResources(project, 'Android/**/drawable{,-nodpi}/splash_screen.xml');
  const pictures = [...xml.matchAll(/<\w+\s[^>]*"@(?:drawable|mipmap)\/(\w+)"[^>]*>/g)].flatMap(
    ([tag, name]) => {
      const isCentred = /gravity="center/.test(tag);
      const folders = Object.entries(ANDROID_FOLDERS).sort(([a], [b]) =>
        isCentred ? 0 : Number(b === '-mdpi') - Number(a === '-mdpi'),
      );
      for (const [qualifier, density] of folders) {
        const file = find(project, `Android/**/{drawable,mipmap}${qualifier}/${name}.{png,jpg,jpeg,webp}`);
        if (file) return pictureOf(file, isCentred ? density : undefined);
      }
      return [];
    },
  );
  return { color: androidColor(project, /"(@color\/\w+|#\w+)"/.exec(xml)?.[1]), pictures };
}

function iosSplash(project: Project): Splash {
  const board = readResources(project, 'iOS/LaunchScreen.storyboard');
  const tag = /<color key="backgroundColor"[^>]*>/.exec(board)?.[0] ?? '';
  const channels = ['red', 'green', 'blue'].map((name) =>
    Number(new RegExp(`(?:${name}|white)="([\\d.]+)"`).exec(tag)?.[1]),
  );
  const pictures = [...board.matchAll(/<imageView[^>]*\simage="([\w. -]+)"[^>]*>/g)].flatMap(
    ([view, name]) => {
      const isCentred = !/contentMode="scale\w*Fill"/.test(view);
      const sharp = isCentred && find(project, `iOS/**/${name}.imageset/*@2x.{png,jpg}`);
      const file = sharp || find(project, `iOS/**/${name}.imageset/*.{png,jpg}`);
      return pictureOf(file, isCentred ? Number(/@(\d)x/.exec(file ?? '')?.[1] ?? 1) : undefined);
    },
  );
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
