/** Bundles an app with its tests in the place of its entry. */
import { readFileSync } from 'node:fs';
import type { Logger, Plugin } from 'vite';
import { exactRegex } from '../bundler/filters.ts';
import { latePlugins } from '../bundler/late-plugins.ts';
import { addAllElements } from '../bundler/markup/elements.ts';
import { type MemorySite, serveFromMemory } from '../bundler/memory-site.ts';
import { appPlugins } from '../bundler/plugins.ts';
import { readContext } from '../bundler/read-context.ts';
import { findPackage, ownFile } from '../project/paths.ts';
import { type Project, relativeToProject } from '../project/project.ts';
import { FRAMEWORKS, type Suite } from './suite.ts';

const FRAMEWORK_SCRIPT = 'framework.js';
/** QUnit would start when the page has loaded, which is before the app has. */
const NO_AUTOSTART =
  '\n;if (globalThis.QUnit) Object.assign(QUnit.config, { autostart: false, reorder: false, failOnZeroTests: false });';
/** NativeScript's runner talks to a device, so its modules have these in their place. */
const RUNNER =
  /^(?:@nativescript\/|nativescript-)unit-test-runner(?:\/(runtime|testing))?$|^@valor\/nativescript-websockets$/;

const own = (name: string): string => ownFile(`shell/unit/${name}.js`);

/** Each is required, since an import would be hoisted above those before it. */
function mainScript(project: Project, { framework, entry, files }: Suite): string {
  const load = (id: string): string => `require(${JSON.stringify(id)})`;
  const ifInstalled = (name: string): string => (findPackage(name, project.root) ? load(name) : 'undefined');
  const needs = {
    jasmine: '',
    qunit: '',
    mocha: `${ifInstalled('chai')}, ${ifInstalled('sinon')}`,
    vitest: `() => ({ ...${load('vitest')}, startTests: ${load('@vitest/runner')}.startTests })`,
  };
  const loaders = files.map(
    (file) => `${JSON.stringify(relativeToProject(project, file))}: () => ${load(file)}`,
  );
  return `${addAllElements()}
const { runWith, runEntry, runFiles } = ${load(own('run'))};
runEntry(() => {
runWith(${load(own(framework))}.setUp(${needs[framework]}));
${entry ? load(entry) : `runFiles({ ${loaders.join(',\n')} })`};
});`;
}

function testsPlugin(project: Project, suite: Suite, main: string): Plugin {
  const { script } = FRAMEWORKS[suite.framework];
  return {
    name: 'nsweb:unit-tests',
    enforce: 'pre',
    resolveId: {
      filter: { id: [exactRegex(main), RUNNER, /^(vitest|@vitest\/runner)$/] },
      handler(id) {
        if (id === main) return id;
        // The very copy that the app's Vitest collects its tests with. Vitest refuses to be required.
        if (!RUNNER.test(id))
          return this.resolve(id, `${suite.folder}/package.json`, { kind: 'import-statement' });
        return own(id.endsWith('/testing') ? 'helpers' : 'runner-api');
      },
    },
    load: { filter: { id: exactRegex(main) }, handler: () => mainScript(project, suite) },
    generateBundle() {
      if (script)
        this.emitFile({
          type: 'asset',
          fileName: FRAMEWORK_SCRIPT,
          source: readFileSync(`${suite.folder}/${script}`, 'utf8') + NO_AUTOSTART,
        });
    },
    // As under Karma, it comes before the app, and before zone.js has patched the timers.
    transformIndexHtml: () =>
      script ? [{ tag: 'script', attrs: { src: FRAMEWORK_SCRIPT }, injectTo: 'head-prepend' }] : [],
  };
}

export function bundleTests(project: Project, suite: Suite, logger: Logger): Promise<MemorySite> {
  const main = `${project.sourceDir}/main.nsweb-tests.js`;
  const files = [...(suite.entry ? [suite.entry] : []), ...suite.files].filter((file) =>
    file.endsWith('.ts'),
  );
  // Vite reads this, and not its mode, to choose libraries' development code.
  process.env.NODE_ENV = 'development';
  const plugins = latePlugins(async () => {
    const context = { ...(await readContext(project, false, logger)), tests: { main, files } };
    return [testsPlugin(project, suite, main), ...(await appPlugins(context))];
  });
  // Nothing is left out, so that coverage can count what no test reaches.
  return serveFromMemory(project, {
    customLogger: logger,
    plugins,
    build: { rolldownOptions: { treeshake: false } },
  });
}
