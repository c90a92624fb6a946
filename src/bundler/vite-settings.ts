/** The Vite settings under which NativeScript's code and an app's code mean what they do on a device. */
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as tslib from 'tslib';
import { normalizePath, type Rolldown, type UserConfig } from 'vite';
import { scriptEndings, suffixesFor } from '../project/look.ts';
import { DEFAULT_OUT_DIR, findPackage, ownFile } from '../project/paths.ts';
import type { Project } from '../project/project.ts';
import type { Context } from './context.ts';
import { defines } from './defines.ts';
import { proxyRoutes, proxySettings } from './dev/proxy.ts';
import { applies } from './legacy/rules.ts';
import { functionNames } from './scripts/function-names.ts';

const METADATA_PACKAGES = ['reflect-metadata', '@abraham/reflection'];

/** Warnings of what is usual in apps, or is nsweb's own doing. */
const CHECKS = {
  commonJsVariableInEsm: false,
  importIsUndefined: false,
  ineffectiveDynamicImport: false,
  pluginTimings: false,
  eval: false,
};

function minifying(context: Context): Rolldown.MinifyOptions {
  return {
    // A view's type is its class's name.
    compress: { keepNames: { class: true, function: true } },
    mangle: { keepNames: { class: true, function: false }, reserved: functionNames(context) },
    // One character beyond Latin-1 would make the browser keep the whole script at two bytes a character.
    codegen: { removeWhitespace: true, asciiOnly: true },
  };
}

/** NativeScript's runtimes have TypeScript's helpers as globals, so core and plugins are compiled without them. */
const TSLIB = fileURLToPath(import.meta.resolve('tslib/tslib.es6.mjs'));
const HELPERS = Object.fromEntries(
  Object.keys(tslib)
    .filter((name) => name.startsWith('__'))
    .map((name): [string, [string, string]] => [name, [normalizePath(TSLIB), name]]),
);

function nodeGlobals(project: Project): Record<string, [string, string]> {
  const hasBuffer = applies('nodeBuffer', project) && findPackage('buffer', project.root);
  return hasBuffer ? { Buffer: ['buffer', 'Buffer'] } : {};
}

/** Types are recorded only for an app that can read them, since recording one makes its import run. */
function readsMetadata({ tsconfig, root }: Project): boolean {
  const isAsked = !!tsconfig?.config.compilerOptions?.emitDecoratorMetadata;
  return isAsked && METADATA_PACKAGES.some((name) => findPackage(name, root));
}

export function viteSettings(context: Context, user: UserConfig): UserConfig {
  const { project, flavour, additions, isDev } = context;
  const routes = proxyRoutes(project.settings.proxy ?? []);
  const endingsOf = (extension: string): string[] =>
    suffixesFor('other', project).map((suffix) => `${suffix}.${extension}`);
  // Before those of scripts, as in NativeScript's own bundlers.
  const componentEndings = flavour.components ? endingsOf(flavour.components.extension) : [];
  const provided = Object.entries(additions.provided).map(([name, [module, member = 'default']]) => [
    name,
    [module, member],
  ]);
  const inject = { ...HELPERS, ...nodeGlobals(project), ...Object.fromEntries(provided) };
  // Apps import types without `import type`; NativeScript's type selectors and Vue read class names.
  const bundling = { shimMissingExports: true, transform: { inject }, output: { keepNames: true } };
  const outDir = user.build?.outDir ?? DEFAULT_OUT_DIR;
  const assetsDir = resolve(project.root, outDir, 'assets');
  return {
    root: project.root,
    base: user.base ?? './',
    publicDir: user.publicDir ?? false,
    cacheDir: user.cacheDir ?? join(tmpdir(), 'nsweb-cache'),
    define: {
      ...defines(context),
      __NSWEB_PROXY__: JSON.stringify(routes),
      __NSWEB_MAP_PREFIX__: JSON.stringify(`${normalizePath(relative(assetsDir, project.root))}/`),
    },
    server: {
      proxy: proxySettings(routes),
      // As `ns run` shows a device's log.
      forwardConsole: user.server?.forwardConsole ?? {
        unhandledErrors: false,
        logLevels: ['error', 'warn', 'info', 'log'],
      },
    },
    // Only a bundle can give `require`, and pages that run when first opened, as they do on a device.
    experimental: { bundledDev: true },
    resolve: {
      alias: [
        { find: /^@nativescript\/core(?=\/|$)/, replacement: ownFile('core') },
        { find: /^nsweb\/kit$/, replacement: ownFile('kit/index.js') },
      ],
      // Vite also takes `jsnext:main`, where moment has only a default export. NativeScript's bundlers never did.
      mainFields: ['browser', 'module'],
      extensions: [...componentEndings, ...scriptEndings(project), ...endingsOf('json')],
    },
    // The app's PostCSS setup is for its own stylesheets, not for the page's.
    css: { postcss: {} },
    oxc: {
      decorator: { legacy: true, emitDecoratorMetadata: readsMetadata(project) },
      assumptions: { setPublicClassFields: true },
      typescript: { removeClassFieldsWithoutInitializer: true, onlyRemoveTypeImports: false },
    },
    worker: { format: 'es', rolldownOptions: { ...bundling, checks: CHECKS } },
    build: {
      outDir,
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: Infinity,
      modulePreload: false,
      rolldownOptions: {
        ...bundling,
        output: { ...bundling.output, minify: !isDev && user.build?.minify !== false && minifying(context) },
        input: `${project.root}/index.html`,
        checks: CHECKS,
        onLog: (level, log, print) => (log.code === 'SHIMMED_EXPORT' ? undefined : print(level, log)),
        experimental: isDev ? { devMode: { lazy: false } } : {},
      },
    },
  };
}
