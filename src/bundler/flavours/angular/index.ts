/** Angular: the app's own, compiled ahead of time, or else the one that nsweb bundles, compiled in the browser. */
import type { Plugin } from 'vite';
import { UserError } from '../../../project/user-error.ts';
import type { Context } from '../../context.ts';
import { APP_STYLESHEET, type Flavour } from '../flavour.ts';
import { bundledPlugins } from './bundled/index.ts';
import { loadCompiler } from './bundled/packages.ts';
import { offerPlugin } from './hot.ts';
import { findUninstalledLibrary, findViewEngineLibrary, readSources } from './libraries.ts';
import { linkerPlugin } from './own/linker.ts';
import { sourcesPlugin } from './own/sources.ts';
import { loadTools } from './own/tools.ts';
import { unusedPlugin } from './own/unused.ts';
import { ownPatchesPlugins } from './patches.ts';
import { polyfillsPlugins } from './polyfills.ts';
import { declaredMajor } from './versions.ts';

/** The first whose libraries are all published for Ivy. */
const OLDEST_OWN_MAJOR = 13;
/** Later apps have signal inputs and queries, which only a compiler that reads the source can see. */
const NEWEST_BUNDLED_MAJOR = 16;
const SIGNAL_MEMBER = /=\s*(input|model|output\w*|(view|content)Child(ren)?)\s*[.<(]/;

async function onBundled(context: Context, reason: string): Promise<Plugin[]> {
  const compiler = await loadCompiler();
  context.logger.warn(`This app runs on the Angular ${compiler.VERSION.major} that nsweb bundles. ${reason}`);
  return bundledPlugins(context, compiler);
}

async function compilerPlugins(context: Context): Promise<Plugin[]> {
  const { project } = context;
  const major = declaredMajor(project);
  if (major < OLDEST_OWN_MAJOR)
    return onBundled(context, `Its own, ${major}, is older than ${OLDEST_OWN_MAJOR}.`);
  const canFallBack = major <= NEWEST_BUNDLED_MAJOR;
  const sources = readSources(project);
  const library = canFallBack && findViewEngineLibrary(project, sources);
  if (library)
    return onBundled(context, `Its own, ${major}, cannot compile the View Engine library ${library}.`);
  try {
    const tools = await loadTools(project);
    const lacking = findUninstalledLibrary(project, sources);
    if (lacking && !sources.some((source) => SIGNAL_MEMBER.test(source)))
      return await onBundled(context, `To use its own, ${major}, install ${lacking}.`);
    const isTrimmed = !context.isDev && !context.tests;
    return [
      ...ownPatchesPlugins(context, isTrimmed),
      sourcesPlugin(context, tools),
      linkerPlugin(context, tools),
      ...(isTrimmed ? [unusedPlugin()] : []),
      ...polyfillsPlugins(context),
    ];
  } catch (error) {
    if (!canFallBack || !(error instanceof UserError)) throw error;
    return onBundled(context, `To use its own, ${major}, fix this: ${error.message}`);
  }
}

export const ANGULAR: Flavour = {
  templateExtension: 'html',
  registered: APP_STYLESHEET,
  plugins: async (context) => [
    ...(await compilerPlugins(context)),
    ...(context.isDev ? [offerPlugin(context)] : []),
  ],
};
