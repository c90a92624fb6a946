/** Tells whether an app sizes its views in `px`, which are a device's pixels and so depend on its density. */
import { declaresCoreBefore } from './core-version.ts';
import type { Project } from './project.ts';
import { readText } from './read-text.ts';
import { sourceFiles } from './source-files.ts';

/** One digit is a hairline or the like, which looks right at any density. A font size ignores its unit. */
const PIXEL_LENGTH =
  /(?<![\w(-])(?:(?:min-?)?(?:width|height)|(?:margin|padding)[\w-]*|border-?radius)\s*(?::|=\s*["'])[\d\s.]*\d\dpx/i;

export function hasPixelLengths(project: Project): boolean {
  // Until then `px` meant dips.
  if (declaresCoreBefore(project, 3, 0)) return false;
  const files = sourceFiles(project, ['**/*.{css,scss,xml,html,vue,svelte}']);
  const isOfWebsite = (file: string): boolean => files.includes(file.replace(/(?=\.\w+$)/, '.tns'));
  return files.some(
    (file) => !isOfWebsite(file) && PIXEL_LENGTH.test(readText(`${project.sourceDir}/${file}`)),
  );
}
