/** Tells whether an app sizes its views in `px`, which are a device's pixels and so depend on its density. */
import { readText } from '../../project/read-text.ts';
import { sourceFiles } from '../../project/source-files.ts';
import type { Context } from '../context.ts';
import { stylePattern } from '../flavours/flavour.ts';
import { applies } from '../legacy/rules.ts';

/** One digit is a hairline or the like, which looks right at any density. A font size ignores its unit. */
const PIXEL_LENGTH =
  /(?<![\w(-])(?:(?:min-?)?(?:width|height)|(?:margin|padding)[\w-]*|border-?radius)\s*(?::|=\s*["'])[\d\s.]*\d\dpx/i;

export function hasPixelLengths({ project, flavour }: Context): boolean {
  if (applies('pixelsAreDips', project)) return false;
  const files = sourceFiles(project, [stylePattern(flavour)]);
  const isOfWebsite = (file: string): boolean => files.includes(file.replace(/(?=\.\w+$)/, '.tns'));
  return files.some(
    (file) => !isOfWebsite(file) && PIXEL_LENGTH.test(readText(`${project.sourceDir}/${file}`)),
  );
}
