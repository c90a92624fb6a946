/** The Vite settings under which NativeScript's code and an app's code mean what they do on a device. */
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseEnv } from 'node:util';
import * as tslib from 'tslib';
import { normalizePath, type UserConfig } from 'vite';
import { scriptEndings, suffixesFor } from '../project/look.ts';
import { isFile, ownFile } from '../project/paths.ts';
import type { Project } from '../project/project.ts';
import { readText } from '../project/read-text.ts';
import { SETTING_NAMES } from '../project/settings/keys.ts';
import type { Context } from './context.ts';
import { proxyRoutes, proxySettings } from './dev/proxy.ts';

/** Git ignores `platforms/` in every NativeScript template, and `ns clean` clears it. */
export const DEFAULT_OUT_DIR = 'platforms/web';

/** A view's type is its class's name. Classes compiled to functions are given theirs by `scripts/es5-classes.ts`. */
const keepNames = { class: true, function: false };
/** One character beyond Latin-1 would make the browser keep the whole script at two bytes a character. */
const MINIFY = {
  compress: { keepNames },
  mangle: { keepNames },
  codegen: { removeWhitespace: true, asciiOnly: true },
};

/** NativeScript's runtimes have TypeScript's helpers as globals, so core and plugins are compiled without them. */
const TSLIB = fileURLToPath(import.meta.resolve('tslib/tslib.es6.mjs'));
const HELPERS = Object.fromEntries(
  Object.keys(tslib)
    .filter((name) => name.startsWith('__'))
    .map((name): [string, [string, string]] => [name, [normalizePath(TSLIB), name]]),
);

/** Only the variables that code names end up in the bundle, as with NativeScript's own bundlers. */
function envDefines(root: string, isDev: boolean): Record<string, string> {
  const files = ['.env', isDev ? '.env.development' : '.env.production'].map((name) => join(root, name));
  const variables = files.filter(isFile).flatMap((file) => Object.entries(parseEnv(readText(file))));
  return Object.fromEntries(
    variables
      .filter(([name]) => /^[a-z_]\w*$/i.test(name))
      .map(([name, value]) => [`process.env.${name}`, JSON.stringify(value)]),
  );
}

function defines(project: Project, isDev: boolean): Record<string, string> {
  const values = {
    __WEB__: true,
    __ANDROID__: false,
    __IOS__: false,
    __APPLE__: false,
    __VISIONOS__: false,
    __DEV__: isDev,
    __TEST__: false,
    __COMMONJS__: false,
    __NS_WEBPACK__: false,
    __NS_ENV_VERBOSE__: false,
    __CSS_PARSER__: 'rework',
    __UI_USE_XML_PARSER__: true,
    __UI_USE_EXTERNAL_RENDERER__: false,
    __NSWEB_LOOK__: project.look,
    __NSWEB_APP_ID__: project.id,
    // One by one, so that a site holds only those that its code reads.
    ...Object.fromEntries(
      SETTING_NAMES.map((name) => [`__NSWEB_SETTINGS__.${name}`, project.settings[name]]),
    ),
  };
  return {
    ...envDefines(project.root, isDev),
    ...Object.fromEntries(
      Object.entries(values).map(([name, value]) => [name, String(JSON.stringify(value))]),
    ),
  };
}

export function viteSettings({ project, flavour, isDev }: Context, user: UserConfig): UserConfig {
  const routes = proxyRoutes(project.settings.proxy ?? []);
  // Before those of scripts, as in NativeScript's own bundlers.
  const componentEndings = suffixesFor('other', project.look).flatMap((suffix) =>
    flavour.components ? `${suffix}.${flavour.components.extension}` : [],
  );
  // Apps import types without `import type`; NativeScript's type selectors and Vue read class names.
  const bundling = { shimMissingExports: true, transform: { inject: HELPERS }, output: { keepNames: true } };
  const outDir = user.build?.outDir ?? DEFAULT_OUT_DIR;
  const assetsDir = resolve(project.root, outDir, 'assets');
  return {
    root: project.root,
    base: user.base ?? './',
    publicDir: user.publicDir ?? false,
    cacheDir: user.cacheDir ?? join(tmpdir(), 'nsweb-cache'),
    define: {
      ...defines(project, isDev),
      __NSWEB_PROXY__: JSON.stringify(routes),
      __NSWEB_MAP_PREFIX__: JSON.stringify(`${normalizePath(relative(assetsDir, project.root))}/`),
    },
    server: { proxy: proxySettings(routes) },
    // Only a bundle can give `require`, and pages that run when first opened, as they do on a device.
    experimental: { bundledDev: true },
    resolve: {
      alias: [
        { find: /^@nativescript\/core(?=\/|$)/, replacement: ownFile('core') },
        { find: /^nsweb\/kit$/, replacement: ownFile('kit/index.js') },
      ],
      extensions: [...componentEndings, ...scriptEndings(project.look), '.json'],
    },
    // The app's PostCSS setup is for its own stylesheets, not for the page's.
    css: { postcss: {} },
    oxc: {
      decorator: { legacy: true },
      assumptions: { setPublicClassFields: true },
      typescript: { removeClassFieldsWithoutInitializer: true, onlyRemoveTypeImports: false },
    },
    worker: { format: 'es', rolldownOptions: bundling },
    build: {
      outDir,
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: Infinity,
      modulePreload: false,
      rolldownOptions: {
        ...bundling,
        output: { ...bundling.output, minify: !isDev && user.build?.minify !== false && MINIFY },
        input: `${project.root}/index.html`,
        checks: { commonJsVariableInEsm: false, importIsUndefined: false, pluginTimings: false },
        onLog: (level, log, print) => (log.code === 'SHIMMED_EXPORT' ? undefined : print(level, log)),
        experimental: isDev ? { devMode: { lazy: false } } : {},
      },
    },
  };
}
