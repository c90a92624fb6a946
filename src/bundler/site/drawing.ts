/**
 * Gives a bundle the one drawing that its app uses. nsweb's own stylesheets hold all three, in the blocks
 * `@media (--android)`, `(--ios)` and `(--classic)`, and in rules for one `[data-look]`.
 */
import postcss from 'postcss';
import type { Plugin } from 'vite';
import { readAndroidTheme } from '../../project/identity/android-theme.ts';
import { widgetFacts } from '../../project/identity/widget-facts.ts';
import { type Drawing, drawingOf, type Look } from '../../project/look.ts';
import { isInside, ownFile } from '../../project/paths.ts';
import type { Project } from '../../project/project.ts';

const DRAWINGS = /^\(--\w+\)(, \(--\w+\))*$/;

export function keepDrawing(css: string, drawing: Drawing, look: Look): string {
  const sheet = postcss.parse(css);
  sheet.walkAtRules('media', (block) => {
    if (!DRAWINGS.test(block.params)) return;
    if (block.params.includes(`(--${drawing})`)) block.replaceWith(block.nodes ?? []);
    else block.remove();
  });
  const other = `[data-look='${look === 'ios' ? 'android' : 'ios'}']`;
  sheet.walkRules((rule) => {
    if (rule.selectors.every((selector) => selector.startsWith(other))) rule.remove();
  });
  return sheet.toString();
}

function themeCss(project: Project): string {
  const [day, night] = [false, true].map((isNight) => readAndroidTheme(project, isNight));
  const colors = Object.entries(day.colors).map(([name, color]) => {
    const atNight = night.colors[name];
    return `--ns-${name}: ${color === atNight ? color : `light-dark(${color}, ${atNight})`};`;
  });
  return `html { ${colors.join(' ')} --ns-bar-elevation: ${day.barElevationDip}px }`;
}

export function drawingPlugin(project: Project): Plugin {
  const drawing = drawingOf(project);
  const folders = ['engine', 'platform', 'plugins', 'shell'].map((folder) => ownFile(folder));
  return {
    name: 'nsweb:drawing',
    enforce: 'pre',
    config() {
      // One by one, so that each is a constant and what it rules out is dropped.
      const facts = Object.entries(widgetFacts(project)).map(([name, value]) => [
        `__NSWEB_WIDGETS__.${name}`,
        String(JSON.stringify(value)),
      ]);
      return { define: { __NSWEB_DRAWING__: JSON.stringify(drawing), ...Object.fromEntries(facts) } };
    },
    transform: {
      filter: { id: /\.css$/ },
      handler(css, id) {
        if (!folders.some((folder) => isInside(id, folder))) return undefined;
        const hasTheme = drawing === 'android' && id === ownFile('platform/look/android.css');
        return {
          code: keepDrawing(css, drawing, project.look) + (hasTheme ? themeCss(project) : ''),
          map: null,
        };
      },
    },
  };
}
