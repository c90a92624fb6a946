/** What a configuration gets from `require('@nativescript/webpack')`. */
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import Chain from 'webpack-chain';
import { findPackage } from '../paths.ts';
import type { Job } from './additions.ts';
import type { WebpackConfig } from './extract.ts';
import { merge, toolStub, ToolUse, withStubs } from './tools.ts';

type Step = (config: Chain, env: object) => void;
type Merged = WebpackConfig | ((config: WebpackConfig, env: object) => WebpackConfig | undefined);

interface Api {
  mergeWebpack(part: Merged): void;
  resolveConfig(chain?: Chain): WebpackConfig;
  [member: string]: unknown;
}

/** A configuration may `tap` any part of the stock one, so each must be there. */
const STOCK_PLUGINS = [
  'ForkTsCheckerWebpackPlugin',
  'AngularWebpackPlugin',
  'VueLoaderPlugin',
  'BundleAnalyzerPlugin',
];
const STOCK_LOADERS = {
  ts: ['ts-loader'],
  vue: ['vue-loader'],
  css: ['postcss-loader'],
  scss: ['postcss-loader', 'sass-loader'],
};

function stockChain(): Chain {
  const chain = new Chain();
  chain.externals([]);
  const use = (name: string, tool: string, options: object): unknown =>
    chain.plugin(name).use(toolStub(tool), [options]);
  use('DefinePlugin', 'DefinePlugin', {});
  use('DotEnvPlugin', 'dotenv-webpack', { isStock: true });
  use('CopyWebpackPlugin', 'copy-webpack-plugin', { patterns: [] });
  for (const name of STOCK_PLUGINS) use(name, name, { typescript: {} });
  chain.optimization
    .minimizer('TerserPlugin')
    .use(toolStub('terser'), [{ terserOptions: { compress: {}, format: {} } }]);
  for (const [rule, loaders] of Object.entries(STOCK_LOADERS)) {
    for (const loader of loaders)
      chain.module
        .rule(rule)
        .use(loader)
        .loader(loader)
        .options({ compilerOptions: {}, postcssOptions: { plugins: [] } });
  }
  return chain;
}

function utilities(
  { root, sourceDir, entry, flavour, config, env }: Job,
  copied: unknown[],
  replaced: object,
): object {
  const getPackageJson = (): Record<string, object> =>
    JSON.parse(readFileSync(join(root, 'package.json'), 'utf8').trim());
  const getAllDependencies = (): string[] =>
    Object.keys({ ...getPackageJson().dependencies, ...getPackageJson().devDependencies });
  return {
    merge,
    addCopyRule: (rule: unknown) =>
      copied.push(typeof rule === 'string' ? { from: rule, context: sourceDir } : rule),
    applyFileReplacements: (_chain: Chain, files: object = {}) => Object.assign(replaced, files),
    config: {
      getValue: (path: string, otherwise: unknown) =>
        path.split('.').reduce<unknown>((value, key) => Object(value)[key], config) ?? otherwise,
    },
    dependencies: {
      getAllDependencies,
      hasDependency: (name: string) => getAllDependencies().includes(name),
      getDependencyPath: (name: string) => findPackage(name, root) ?? null,
    },
    flavor: {
      determineProjectFlavor: () => (flavour === 'core' ? 'typescript' : flavour.replace(/\d$/, '')),
    },
    host: { getIPS: () => [] },
    platform: withStubs(
      {
        getEntryDirPath: () => sourceDir,
        getEntryPath: () => entry,
        getPlatformName: () => (env.ios ? 'ios' : 'android'),
      },
      'platform',
    ),
    project: {
      getPackageJson,
      getProjectRootPath: () => root,
      getProjectFilePath: (file: string) => resolve(root, file),
    },
  };
}

/** `asFile` runs the code of one file, and blames that file for what goes wrong in it, then or later. */
export function bundlerApi(
  job: Job,
  onFailure: (file: string, error: unknown) => void,
): { api: Api; asFile(file: string, work: () => Promise<void>): Promise<void> } {
  const steps: { step: Step; order: number; file: string }[] = [];
  const merges: Merged[] = [];
  const copied: unknown[] = [];
  const replaced: Record<string, string> = {};
  const chain = stockChain();
  let currentFile = '';

  function resolveChainableConfig(): Chain {
    for (const { step, file } of steps.splice(0).sort((a, b) => a.order - b.order)) {
      try {
        step(chain, api.env as object);
      } catch (error) {
        onFailure(file, error);
      }
    }
    return chain;
  }

  const api: Api = {
    env: job.env,
    merge,
    Utils: withStubs(utilities(job, copied, replaced), 'Utils'),
    init: (env: object | undefined) => void (api.env = env ?? api.env),
    chainWebpack: (step: Step, { order = 0 } = {}) => void steps.push({ step, order, file: currentFile }),
    mergeWebpack: (part) => void merges.push(part),
    resolveChainableConfig,
    resolveConfig(resolved = resolveChainableConfig()) {
      const stock: WebpackConfig = {
        resolve: { alias: { ...replaced } },
        plugins: [new ToolUse('copy-webpack-plugin', [copied])],
      };
      return merges.reduce<WebpackConfig>(
        (config, part) =>
          merge(config, (typeof part === 'function' ? part(config, api.env as object) : part) ?? {}),
        merge(stock, resolved.toConfig() as WebpackConfig),
      );
    },
  };
  return {
    api,
    asFile: (file, work) => ((currentFile = file), work().catch((error: unknown) => onFailure(file, error))),
  };
}
