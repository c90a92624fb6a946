/** React: the app's own react-nativescript. JSX needs no compiler but the bundler's. */
import type { Plugin } from 'vite';
import type { Context } from '../../context.ts';
import { APP_STYLESHEET, type Flavour } from '../flavour.ts';
import { patchPackage } from '../../patches/package.ts';
import type { Patch } from '../../patches/patch.ts';
import { glueFile } from '../shared/glue.ts';
import { revisitPatch } from '../shared/pages.ts';
import { BY_LOOK, STUBS, viewClassPatch } from '../shared/registry-patch.ts';
import { checkedMajor } from '../shared/versions.ts';
import {
  coreExportsPatch,
  coreExportsPlugin,
  lateImportsPlugin,
  namedWidgetsPlugin,
} from '../shared/widgets.ts';
import { refreshPlugin } from './refresh.ts';

const RENDERER = 'react-nativescript';
const IN_RENDERER = /\/node_modules\/react-nativescript\/dist\//;
const REGISTRY = 'dist/nativescript-vue-next/runtime/registry.js';
/** The first with `react/jsx-runtime` in all its releases. */
const FIRST_WITH_JSX_RUNTIME = 17;

const PATCHES: Patch[] = [
  viewClassPatch(REGISTRY),
  coreExportsPatch(REGISTRY),
  {
    file: 'dist/client/HostConfig.js',
    why: STUBS,
    find: /(typeof type === ["']string["']) && [\w.]*isKnownView\(type\)/g,
    replace: '$1',
  },
  {
    file: 'dist/client/NativeScriptPropertyOperations.js',
    why: BY_LOOK,
    find: /name === (["']\w+["']) && [\w.]*is(?:IOS|Android)/g,
    replace: 'name === $1 && __NSWEB_LOOK__ === $1',
  },
  {
    file: 'dist/nativescript-vue-next/runtime/nodes.js',
    find: /\bsetAttribute\(name, value\) \{/g,
    replace: `$& if (!(name = require(${glueFile('shared/attributes')}).attributeFor(this.nativeView, name))) return;`,
    why: BY_LOOK,
  },
];

/** Through the navigator, so that a screen which the app does not offer now, as before a login, stays closed. */
const NAVIGATION = revisitPatch(
  'dist/native-stack/views/FrameNavigatorView.js',
  /createElement\(Screen, \{ key: route\.key,/g,
  `{ name: route.name, props: route.params, again: () => navigation.dispatch(StackActions.push(route.name, route.params)),
    open: (name, { context, clearHistory }) => navigation.dispatch(StackActions[clearHistory ? 'replace' : 'push'](name, context)) }`,
);

function settingsPlugin({ project }: Context): Plugin {
  const major = checkedMajor(project, 'react', 16, 18);
  return {
    name: 'nsweb:react',
    enforce: 'pre',
    config: () => ({ oxc: { jsx: { runtime: major < FIRST_WITH_JSX_RUNTIME ? 'classic' : 'automatic' } } }),
    // As in NativeScript's own bundlers, for libraries that batch their updates through it.
    resolveId: {
      filter: { id: /^react-dom$/ },
      handler(_id, _importer, options) {
        return this.resolve(RENDERER, project.entry, options);
      },
    },
  };
}

export const REACT: Flavour = {
  registered: APP_STYLESHEET,
  wrapsViews: true,
  glue: 'flavours/react/index.js',
  plugins: (context) => [
    settingsPlugin(context),
    patchPackage(context, { name: RENDERER, patches: PATCHES }),
    patchPackage(context, {
      name: 'react-nativescript-navigation',
      patches: [NAVIGATION],
    }),
    coreExportsPlugin(),
    lateImportsPlugin(`${RENDERER}/${REGISTRY}`),
    namedWidgetsPlugin(context, IN_RENDERER),
    refreshPlugin(context),
  ],
};
