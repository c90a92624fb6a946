/** Keeps out of a build the larger widgets that an app does not name, though its renderer registers them all. */
import { type Plugin, transformWithOxc } from 'vite';
import { ownFile } from '../../../project/paths.ts';
import type { Context } from '../../context.ts';
import { escapeRegex } from '../../filters.ts';
import { addElementsIn, prependStatements } from '../../markup/elements.ts';
import type { Patch } from '../../patches/patch.ts';
import { scriptExtensions } from '../flavour.ts';

const PREFIX = 'nsweb:core-export:';
export const NAMED = `require(${JSON.stringify(ownFile('platform/ui/builder/built-in.js'))}).builtInElements`;

/** No renderer makes these unasked. */
export const OPTIONAL_WIDGETS = (
  'DatePicker FlexboxLayout HtmlView ListPicker RootLayout SearchBar SegmentedBar SegmentedBarItem ' +
  'Slider TabView TabViewItem TextField TextView TimePicker WebView'
).split(' ');

/** As templates and render functions may spell it: `TabView`, `tab-view` or `NativeTabView`. */
function spellings(name: string): string {
  return `\\b(?:native)?${name.replace(/\B(?=[A-Z])/g, '-?')}\\b`;
}

export const ONLY_NAMED = 'A build leaves out the widgets that the app does not name.';

/** For a file that reads each view from `require('@nativescript/core')`, which would keep all of core. */
export function coreExportsPatch(file: string): Patch {
  return {
    file,
    why: ONLY_NAMED,
    find: /require\('@nativescript\/core'\)\.(\w+)/g,
    replace: `require('${PREFIX}$1').$1`,
  };
}

/** For a file that also requires all of core, for `Application` alone. */
export function applicationPatch(file: string): Patch {
  return {
    file,
    why: ONLY_NAMED,
    find: /var core = require\('@nativescript\/core'\);(?![^]*\bcore\.(?!Application\b))/g,
    replace: `var core = require('${PREFIX}Application');`,
  };
}

/** For a file that has `registerElement('TabView', () => TabView)`. Its other uses of a widget keep that widget. */
export function registrationsPatch(file: RegExp): Patch {
  return {
    file,
    why: ONLY_NAMED,
    find: new RegExp(`registerElement\\('(${OPTIONAL_WIDGETS.join('|')})', \\(\\) => \\1\\b`, 'g'),
    replace: `registerElement('$1', () => ${NAMED}.$1`,
  };
}

/** Serves, for `coreExportsPatch`, a module for each of core's exports that has that one alone. */
export function coreExportsPlugin(optional = OPTIONAL_WIDGETS): Plugin {
  const filter = { id: new RegExp(PREFIX) };
  return {
    name: 'nsweb:core-exports',
    enforce: 'pre',
    resolveId: { filter, handler: (id) => `\0${id}.js` },
    load: {
      filter,
      handler(id) {
        const name = id.slice(id.lastIndexOf(':') + 1, -'.js'.length);
        return optional.includes(name)
          ? `module.exports = ${NAMED};`
          : `export { ${name} } from ${JSON.stringify(ownFile('core/index.js'))};`;
      },
    },
  };
}

/** For a file that imports every view from core, and uses each only when an element asks for it. */
export function lateImportsPlugin(file: string): Plugin {
  const member = new RegExp(`\\b(${OPTIONAL_WIDGETS.join('|')})\\b(?: as (\\w+))?\\s*,?`, 'g');
  return {
    name: 'nsweb:late-imports',
    enforce: 'pre',
    apply: 'build',
    transform: {
      filter: { id: new RegExp(`/${escapeRegex(file)}$`) },
      async handler(source, id) {
        const define: Record<string, string> = {};
        const edited = source.replace(/^import \{[^}]*\} from '@nativescript\/core';/gm, (statement) =>
          statement.replace(member, (_, name: string, local: string = name) => {
            define[local] = `__named.${name}`;
            return '';
          }),
        );
        if (edited === source) return undefined;
        const { code, map } = await transformWithOxc(edited, id, { define, tsconfig: false });
        return { code: `var __named = ${NAMED};${code}`, map };
      },
    },
  };
}

/**
 * Brings in the widgets that each module names, but for those of the renderer. Development has them all.
 * `add` gives the statement that does so, for a renderer that needs another.
 */
export function namedWidgetsPlugin(
  { flavour }: Context,
  renderer: RegExp,
  {
    optional = OPTIONAL_WIDGETS,
    add = (names: string[]): string => addElementsIn(names.map((name) => `<${name}>`).join('')),
  } = {},
): Plugin {
  return {
    name: 'nsweb:named-widgets',
    enforce: 'post',
    apply: 'build',
    transform: {
      filter: {
        id: {
          include: new RegExp(`\\.(json|${scriptExtensions(flavour).join('|')})$`),
          exclude: [ownFile('**'), renderer, /nsweb:|\.nsweb-\w+\.js$/],
        },
        code: new RegExp(optional.map(spellings).join('|'), 'i'),
      },
      handler: (code) =>
        prependStatements(code, add(optional.filter((name) => new RegExp(spellings(name), 'i').test(code)))),
    },
  };
}
