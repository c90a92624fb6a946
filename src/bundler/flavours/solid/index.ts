/** Solid: the app's own renderer over dominative, whose views are the nodes of a document of its own. */
import { posix } from 'node:path';
import type { Plugin } from 'vite';
import { suffixesFor } from '../../../project/look.ts';
import { isFile } from '../../../project/paths.ts';
import type { Context } from '../../context.ts';
import { APP_STYLESHEET, type Flavour } from '../flavour.ts';
import { patchPackage } from '../../patches/package.ts';
import type { Patch } from '../../patches/patch.ts';
import { glueFile } from '../shared/glue.ts';
import { ownDocumentPlugin, PRIVATE_GLOBAL_GLUE } from '../shared/own-document.ts';
import { revisitPatch } from '../shared/pages.ts';
import { BY_LOOK, STUBS } from '../shared/registry-patch.ts';
import { checkedMajor } from '../shared/versions.ts';
import { namedWidgetsPlugin, ONLY_NAMED } from '../shared/widgets.ts';
import { jsxPlugins } from './jsx.ts';

const IN_RENDERER =
  /\/node_modules\/(dominative|undom-ng|@nativescript-community\/solid-js)\/(?!node_modules)/;
const ELEMENTS = `require(${glueFile('solid/elements')})`;

const OF_RENDERER: Patch = {
  file: 'src/renderer.js',
  find: /document\.createElement\((\w+)\)/g,
  replace: `document.createElement(${ELEMENTS}.knownTag($1))`,
  why: STUBS,
};

const PATCHES: Patch[] = [
  {
    file: 'src/dom.js',
    find: /makeView\(val\)/g,
    replace: `${ELEMENTS}.pluginElement(key, val)`,
    why: STUBS,
  },
  {
    why: 'The app starts on undom-ng 1.1, whose documents are made with an element of their own.',
    versions: '>=0.0.8 <0.1',
    file: 'src/dom.js',
    find: /document\.appendChild\(documentElement\)/g,
    replace: 'document.firstElementChild?.remove(); $&',
  },
  {
    file: 'src/native-views/mixin.js',
    find: /__dominative_onSetAttributeNS\(ns, name, value\) \{/g,
    replace: `$& if (!(name = require(${glueFile('shared/attributes')}).attributeFor(this, name))) return;`,
    why: BY_LOOK,
  },
];

const NAVIGATION = revisitPatch(
  'dist/src/stack-router.jsx',
  /frameRef\.navigate\(\{/g,
  `{ name: routeName, props: options?.params, again: () => navigate(routeName, options),
    open: (name, { context, ...entry }) => navigate(name, { ...entry, params: context }) }`,
);

const SMALL_WIDGETS =
  'AbsoluteLayout ActionBar ActionItem ActivityIndicator Button ContentView DockLayout FormattedString Frame GridLayout Image ' +
  'Label ListView NavigationButton Page Placeholder Progress ProxyViewContainer ScrollView Span StackLayout Switch WrapLayout';

/** The others are registered as they are first used, by `flavours/solid/elements.ts`. */
const ONLY_SMALL_WIDGETS: Patch = {
  file: 'src/register-all.js',
  why: ONLY_NAMED,
  find: /Object\.entries\(nativeViews\)/g,
  replace: `Object.entries({ ${SMALL_WIDGETS.replace(/\w+/g, '$&: nativeViews.$&,')} })`,
};

function addWidgets(names: string[]): string {
  const members = names.map(
    (name) => `${name}: () => require('dominative/src/native-views/${name}.js').default`,
  );
  return `${ELEMENTS}.addWidgets({ ${members.join()} });`;
}

/** As in the renderer's own webpack config: `app.js` imports the `app.jsx` beside it as `./app`. */
function jsxFirstPlugin({ project }: Context): Plugin {
  const endings = suffixesFor('script', project).flatMap((suffix) => [`${suffix}.tsx`, `${suffix}.jsx`]);
  return {
    name: 'nsweb:solid-jsx-first',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^\.\.?\// },
      handler(specifier, importer) {
        if (!importer?.startsWith(project.sourceDir)) return undefined;
        const path = posix.join(posix.dirname(importer), specifier);
        return endings.map((ending) => path + ending).find(isFile);
      },
    },
  };
}

export const SOLID: Flavour = {
  registered: APP_STYLESHEET,
  hasJsxInJs: true,
  glue: PRIVATE_GLOBAL_GLUE,
  plugins(context) {
    checkedMajor(context.project, 'solid-js', 1, 1);
    const patches = context.isDev ? PATCHES : [...PATCHES, ONLY_SMALL_WIDGETS];
    return [
      jsxFirstPlugin(context),
      patchPackage(context, {
        name: 'solid-navigation',
        patches: [NAVIGATION],
      }),
      ...jsxPlugins(context),
      patchPackage(context, { name: 'dominative', patches }),
      patchPackage(context, { name: '@nativescript-community/solid-js', patches: [OF_RENDERER] }),
      ownDocumentPlugin(context, IN_RENDERER),
      namedWidgetsPlugin(context, IN_RENDERER, { add: addWidgets }),
    ];
  },
};
