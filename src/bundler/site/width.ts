/** Tells whether an app was made for phones alone, or adapts to the width that it is given. */
import { readFileSync } from 'node:fs';
import type { Project } from '../../project/project.ts';
import { sourceFiles } from '../../project/source-files.ts';
import { textPatterns } from '../flavours/flavour.ts';
import { FLAVOURS } from '../flavours/index.ts';

const SIZE_QUALIFIED = /\.minWH?\d+\./;
const ADAPTS =
  /(?:@media[^{;]*|matchMedia\(.{0,40})\b(?:min|max)-(?:device-)?width|<(?:\w+:)?split-?view\b|new SplitView\b/i;
/** Tailwind's way to write a media query. */
const BREAKPOINT_CLASS = /class(?:Name)?=["'][^"']*\b(?:sm|md|lg|xl):[a-z]/;

function adaptsToWidth(project: Project): boolean {
  const files = sourceFiles(project, textPatterns(FLAVOURS[project.flavour]));
  return files
    .filter((file) => !/^(assets|fonts)\//.test(file))
    .some((file) => {
      const text = readFileSync(`${project.sourceDir}/${file}`, 'latin1');
      return SIZE_QUALIFIED.test(file) || ADAPTS.test(text) || BREAKPOINT_CLASS.test(text);
    });
}

/** The page's `data-width`, which `platform/look/page.css` reads. Undefined fills the window. */
export function widthOf(project: Project): 'phone' | 'column' | undefined {
  const { desktop } = project.settings;
  if (desktop) return desktop === 'column' ? 'column' : undefined;
  return adaptsToWidth(project) ? undefined : 'phone';
}
