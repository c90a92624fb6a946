/** nativescript-vue reads each view from `require('@nativescript/core')`, which would keep all of core in a build. */
import type { Plugin } from 'vite';
import { ownFile } from '../../../project/paths.ts';
import { addElementsIn, prependStatements } from '../../markup/elements.ts';
import type { Patch } from '../patch-package.ts';

const PREFIX = 'nsweb:core-export:';
const file = /\/nativescript-vue\/dist\/(index|nativescript\/elements)\.js$/;

/** The larger widgets, which nativescript-vue never makes unasked. A build has those that the app's code names. */
const OPTIONAL = (
  'DatePicker FlexboxLayout HtmlView ListPicker RootLayout SearchBar SegmentedBar SegmentedBarItem ' +
  'Slider TabView TabViewItem TextField TextView TimePicker WebView'
).split(' ');

/** As templates and render functions may spell it: `TabView`, `tab-view` or `NativeTabView`. */
function spellings(name: string): string {
  return `\\b(?:native)?${name.replace(/\B(?=[A-Z])/g, '-?')}\\b`;
}

export const CORE_EXPORT_PATCHES: Patch[] = [
  { file, find: /require\('@nativescript\/core'\)\.(\w+)/g, replace: `require('${PREFIX}$1').$1` },
  {
    file,
    find: /var core = require\('@nativescript\/core'\);(?![^]*\bcore\.(?!Application\b))/g,
    replace: `var core = require('${PREFIX}Application');`,
  },
];

/** Serves a module for each of core's exports that has that one alone. */
function exportsPlugin(): Plugin {
  const filter = { id: new RegExp(PREFIX) };
  return {
    name: 'nsweb:vue-core-exports',
    enforce: 'pre',
    resolveId: { filter, handler: (id) => `\0${id}.js` },
    load: {
      filter,
      handler(id) {
        const name = id.slice(id.lastIndexOf(':') + 1, -'.js'.length);
        return OPTIONAL.includes(name)
          ? `module.exports = require(${JSON.stringify(ownFile('platform/ui/builder/built-in.js'))}).builtInElements;`
          : `export { ${name} } from ${JSON.stringify(ownFile('core/index.js'))};`;
      },
    },
  };
}

/** Development has every widget. */
function namedWidgetsPlugin(): Plugin {
  return {
    name: 'nsweb:vue-named-widgets',
    enforce: 'post',
    apply: 'build',
    transform: {
      filter: {
        id: {
          include: /\.([cm]?[jt]sx?|json|vue)$/,
          exclude: [ownFile('**'), /\/nativescript-vue\/dist\//, /nsweb:|\.nsweb-\w+\.js$/],
        },
        code: new RegExp(OPTIONAL.map(spellings).join('|'), 'i'),
      },
      handler(code) {
        const named = OPTIONAL.filter((name) => new RegExp(spellings(name), 'i').test(code));
        const added = addElementsIn(named.map((name) => `<${name}>`).join(''));
        return prependStatements(code, added);
      },
    },
  };
}

export function coreExportsPlugins(): Plugin[] {
  return [exportsPlugin(), namedWidgetsPlugin()];
}
