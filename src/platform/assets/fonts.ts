/** Makes the files in the app's `fonts/` folder usable by file, face or family name. */
import { cssString } from '../../engine/dom.ts';
import { describeFace } from '../../engine/text/faces.ts';
import { DEFAULT_FONT_FAMILY, DRAWS_ANDROID, DRAWS_CLASSIC, DRAWS_IOS } from '../look/look.ts';
import type { FontAsset } from './assets.ts';
import { ROBOTO, SAN_FRANCISCO } from './faces.ts';

/** On a slow network the app starts in a fallback font, and is measured again when its own arrives. */
const DEFAULT_FONT_WAIT_MS = 300;

/** The browser fetches a face when text first needs it. */
export function registerFonts(fonts: FontAsset[]): void {
  if (DRAWS_ANDROID) describeFace('Roboto Variable', ROBOTO);
  if (DRAWS_IOS) describeFace('Inter Variable', SAN_FRANCISCO);
  for (const { url, faces, families, weight, italic, metrics } of fonts) {
    const source = `url(${cssString(url)})`;
    const style = italic ? 'italic' : 'normal';
    for (const name of new Set([...faces, ...families])) {
      document.fonts.add(new FontFace(name, source, { weight: String(weight), style, display: 'swap' }));
      if (metrics && !DRAWS_CLASSIC) describeFace(name, metrics);
    }
  }
}

export function loadDefaultFont(): Promise<unknown> {
  const waited = new Promise((resolve) => setTimeout(resolve, DEFAULT_FONT_WAIT_MS));
  // The browser has logged a failure already, and the fallback font will do.
  return Promise.race([document.fonts.load(`16px ${DEFAULT_FONT_FAMILY}`).catch(() => {}), waited]);
}
