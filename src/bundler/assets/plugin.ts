/** Lists the app's images, fonts and other assets for the platform, with what layout must know before they load. */
import { imageSize } from 'image-size';
import { readFileSync } from 'node:fs';
import { basename, extname } from 'node:path';
import type { Plugin } from 'vite';
import { relativeToProject } from '../../project/project.ts';
import { densityInName, findResources, type Resource } from '../../project/resources.ts';
import { shipmentOf } from './shipped-files.ts';
import type { Context } from '../context.ts';
import { virtualModule } from '../filters.ts';
import { withFilesOfPlugins } from '../implementations/manifests.ts';
import { markedEncoding } from './byte-order-mark.ts';
import { drawingsOf } from './drawings.ts';
import { readFontNames } from './font-names.ts';

export const ASSETS_ID = '/@nsweb/assets.js';

const IMAGE = /\.(png|jpe?g|gif|webp|avif|bmp|svg)$/i;
const FONT = /^fonts\/.*\.(ttf|otf|woff2?)$/i;
/** Vite would compile these, and the app must get them as they are. */
const COMPILED = /\.(css|s[ac]ss|less|styl|pcss|wasm|html)$/i;
/** From this EXIF orientation on, the picture is shown turned by a quarter. */
const FIRST_TURNED_ORIENTATION = 5;

function sizeOf(file: string, { project, logger }: Context): { width: number; height: number } | undefined {
  if (!IMAGE.test(file)) return undefined;
  try {
    const { width, height, orientation = 1 } = imageSize(readFileSync(file));
    return orientation >= FIRST_TURNED_ORIENTATION ? { width: height, height: width } : { width, height };
  } catch {
    logger.warn(
      `${relativeToProject(project, file)}: This is not a readable image. Export it again, or remove it.`,
    );
    return undefined;
  }
}

function fontFacts(name: string, file: string): object {
  const {
    families = [],
    faces = [],
    weight = 400,
    italic = false,
    metrics,
  } = readFontNames(readFileSync(file)) ?? {};
  return { faces: [basename(name, extname(name)), ...faces], families, weight, italic, metrics };
}

export function assetsPlugin(context: Context): Plugin {
  return virtualModule(ASSETS_ID, function () {
    const { project, additions, logger } = context;
    const urlOf = (file: string): string => {
      if (!COMPILED.test(file) && !/[?#]/.test(file))
        return `require(${JSON.stringify(`${file}?url`)}).default`;
      this.addWatchFile(file);
      return `import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'asset', name: basename(file), source: readFileSync(file) })}`;
    };
    /** The source of an object that holds `fields` and the file's address. */
    const withUrl = (file: string, fields: object = {}, more = ''): string =>
      `{ url: ${urlOf(file)}, ${more}...${JSON.stringify({ ...fields, marked: markedEncoding(file) })} }`;
    const resource = ({ file, density, dark }: Resource): string =>
      withUrl(file, { ...sizeOf(file, context), density }, dark && `dark: ${resource(dark)}, `);

    const { files, leftOut, keys } = shipmentOf(withFilesOfPlugins(project), additions);
    for (const key of keys) {
      logger.warn(
        `${relativeToProject(project, key)}: This holds a private key, so it is left out: anyone can read a site's files. Keep it outside the app's source.`,
      );
    }
    const entries = [
      // First, so that a bitmap of the same name wins.
      ...[...drawingsOf(project)].map(([name, { svg, ...size }]) => {
        const emitted = this.emitFile({ type: 'asset', name: `${basename(name)}.svg`, source: svg });
        return `${JSON.stringify(name)}: { url: import.meta.ROLLUP_FILE_URL_${emitted}, ...${JSON.stringify(size)} }`;
      }),
      ...[...files].map(
        ([name, file]) =>
          `${JSON.stringify(`~/${name}`)}: ${withUrl(file, { ...sizeOf(file, context), density: densityInName(file) })}`,
      ),
      ...[...findResources(project)].map(
        ([name, found]) => `${JSON.stringify(`res://${name}`)}: ${resource(found)}`,
      ),
    ];
    const fonts = [...files]
      .filter(([name]) => FONT.test(name))
      .map(([name, file]) => withUrl(file, fontFacts(name, file)));
    return `export default { files: {\n${entries.join(',\n')}\n}, fonts: [${fonts.join(',\n')}], leftOut: ${JSON.stringify(leftOut)} };`;
  });
}
