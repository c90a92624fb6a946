/** Lists the app's images, fonts and other assets for the platform, with what layout must know before they load. */
import { imageSize } from 'image-size';
import { readFileSync } from 'node:fs';
import { basename, extname } from 'node:path';
import type { Plugin } from 'vite';
import { chooseVariants } from '../../project/look.ts';
import { type Project, relativeToProject } from '../../project/project.ts';
import { findResources } from '../../project/resources.ts';
import { sourceFiles } from '../../project/source-files.ts';
import type { Context } from '../context.ts';
import { virtualModule } from '../filters.ts';
import { markedEncoding } from './byte-order-mark.ts';
import { readFontNames } from './font-names.ts';

export const ASSETS_ID = '/@nsweb/assets.js';

const IMAGE = /\.(png|jpe?g|gif|webp|avif|bmp|svg)$/i;
const ASSET_PATTERNS = ['**/*.{png,jpg,jpeg,gif,webp,avif,bmp,svg}', 'assets/**'];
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

/** The source of an object that holds `fields` and the file's address. */
function withUrl(file: string, fields: object | undefined): string {
  return `{ url: require(${JSON.stringify(`${file}?url`)}).default, ...${JSON.stringify({ ...fields, marked: markedEncoding(file) })} }`;
}

function fontEntries(project: Project): string[] {
  return sourceFiles(project, ['fonts/**/*.{ttf,otf,woff,woff2}']).map((path) => {
    const file = `${project.sourceDir}/${path}`;
    const {
      families = [],
      faces = [],
      weight = 400,
      italic = false,
    } = readFontNames(readFileSync(file)) ?? {};
    return withUrl(file, { faces: [basename(path, extname(path)), ...faces], families, weight, italic });
  });
}

export function assetsPlugin(context: Context): Plugin {
  return virtualModule(ASSETS_ID, () => {
    const { project } = context;
    const found = sourceFiles(project, ASSET_PATTERNS);
    // Scripts and stylesheets are the app's own source, unless there is a WebView's page to use them.
    const source = found.some((path) => path.endsWith('.html')) ? /\.(scss|ts)$/ : /\.(s?css|[jt]s)$/;
    const paths = found.filter((path) => !source.test(path));
    const files = [...chooseVariants(paths, project.look)].map(([name, path]) => {
      const file = `${project.sourceDir}/${path}`;
      return `${JSON.stringify(`~/${name}`)}: ${withUrl(file, sizeOf(file, context))}`;
    });
    const resources = [...findResources(project)].map(
      ([name, { file, density }]) =>
        `${JSON.stringify(`res://${name}`)}: ${withUrl(file, { ...sizeOf(file, context), density })}`,
    );
    return `export default { files: {\n${[...files, ...resources].join(',\n')}\n}, fonts: [${fontEntries(project).join(',\n')}] };`;
  });
}
