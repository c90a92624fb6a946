/** In the classic drawing, Android's bars that the app does not colour have the primary colour of its theme. */
import { androidColor } from '../../project/identity/android-values.ts';
import type { Project } from '../../project/project.ts';

/** Every template has this one, which the look's own colour stands for. */
const STOCK_PRIMARY = '#f5f5f5';

/** A script sets it, since a Content Security Policy may forbid a style in the page. */
export function barColorStatement(project: Project): string {
  const isClassic = project.look === 'android' && project.settings.drawing === 'classic';
  const color = isClassic ? androidColor(project, '@color/ns_primary') : undefined;
  if (!color || color.toLowerCase() === STOCK_PRIMARY) return '';
  return `document.documentElement.style.setProperty('--ns-bar', 'light-dark(${color}, var(--ns-surface-raised))');`;
}
