/** Takes from a whole webpack configuration what means something on the web, and names the rest. */
import { dirname, isAbsolute, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { readEnvFile } from '../env.ts';
import { isFile } from '../paths.ts';
import type { Additions, CopyRule, Job } from './additions.ts';
import { isPlainObject, ToolUse } from './tools.ts';

type Table = Record<string, unknown>;

interface Rule {
  loader?: unknown;
  use?: unknown;
  oneOf?: Rule[];
  options?: Table;
}

export interface WebpackConfig {
  context?: string;
  plugins?: unknown[];
  resolve?: { alias?: Table; fallback?: Table; modules?: unknown[] };
  module?: { rules?: Rule[] };
  node?: Table;
  externals?: unknown;
}

/** These say which platform this is, or where core and the frameworks are, which is for nsweb to say. */
const OWN_DEFINE =
  /^(process|process\.env\.NODE_ENV|TNS_ENV|(global\.)?(is(Android|IOS|VisionOS)|__(ANDROID|IOS|APPLE|VISIONOS|DEV|TEST|CSS_PARSER|UI_USE_\w+|NS_\w+)__))$/;
const OWN_ALIAS =
  /^([~@]|~\/package\.json|vue\$?|react-dom|(tns-core-modules|@nativescript\/(core|angular)|nativescript-angular)(\/.*)?)$/;
/** Parts of the configurations that NativeScript has generated, and others that leave the app's code as it is. */
const HARMLESS_PLUGIN =
  /nativescript|ngtools|angular|vue-?loader|clean|analyzer|terser|uglify|ts-?checker|hotmodule|contextexclusion|progress|banner|sourcemap|commonschunk|concatenation|extract|optimize|tsconfig-?paths|refresh|ignoreplugin|eslint|circular/i;
const STOCK_LOADER =
  /nativescript|ngtools|angular|svelte|^(awesome-typescript|ts|babel|vue|css|css2json|apply-css|postcss|sass|raw|html|xml|json|resolve-url|source-map|eslint)(-loader)?$/;
const OWN_PLUGINS = 'If the app needs it, add a Vite plugin that does the same beside nsweb/vite.';

const slashed = (path: string): string => path.replaceAll('\\', '/');

/** A string is code, and an object defines each of its members too. */
function addDefines(values: Table, prefix: string, additions: Additions): string {
  const members = Object.entries(values).map(([key, value]) => {
    const name = prefix + key;
    const code = isPlainObject(value)
      ? addDefines(value, `${name}.`, additions)
      : Array.isArray(value)
        ? `[${value.join()}]`
        : String(value);
    if (/^[a-z_$][\w$]*(\.[a-z_$][\w$]*)*$/i.test(name) && !OWN_DEFINE.test(name))
      additions.defines[name] = code;
    return `${JSON.stringify(key)}: ${code}`;
  });
  return `{ ${members.join(', ')} }`;
}

function addVariables(variables: [string, unknown][], additions: Additions): void {
  const codes = variables.map(([name, value]) => [name, JSON.stringify(value)]);
  addDefines(Object.fromEntries(codes), 'process.env.', additions);
}

/** Every version of the plugin has had its own way to write a pattern. */
function copyRuleOf(pattern: unknown, context: string): CopyRule {
  const { from = pattern, to, context: own, ignore, globOptions } = Object(pattern) as Table;
  const ignored = [ignore, (globOptions as Table | undefined)?.ignore]
    .flat()
    .filter((each) => typeof each === 'string');
  return {
    from: slashed(String((from as Table).glob ?? from)),
    to: typeof to === 'string' ? slashed(to) : undefined,
    context: slashed(resolve(context, String(own ?? ''))),
    ignore: ignored,
  };
}

/** False for a plugin that is not understood. */
function addPlugin({ tool, args }: ToolUse, context: string, job: Job, additions: Additions): boolean {
  const [first = {}, second] = args as [Table | undefined, unknown];
  if (tool.endsWith('DefinePlugin')) addDefines(first, '', additions);
  else if (tool.endsWith('EnvironmentPlugin')) {
    const defaults = isPlainObject(args[0])
      ? Object.entries(first)
      : args.flat().map((name) => [String(name)]);
    addVariables(
      defaults.map(([name, value]) => [name, process.env[name] ?? value]),
      additions,
    );
  } else if (tool.endsWith('ProvidePlugin')) {
    for (const [name, source] of Object.entries(first))
      additions.provided[name] = [source].flat().map(String);
  } else if (tool.startsWith('dotenv-webpack')) {
    const file = resolve(job.root, String(first.path ?? '.env'));
    if (first.path && isFile(file)) addVariables(readEnvFile(file), additions);
  } else if (tool.startsWith('copy-webpack-plugin')) {
    const patterns = (Array.isArray(first) ? first : (first.patterns ?? [])) as unknown[];
    additions.copyRules.push(...patterns.map((pattern) => copyRuleOf(pattern, context)));
  } else if (
    tool.endsWith('NormalModuleReplacementPlugin') &&
    first instanceof RegExp &&
    typeof second === 'string'
  ) {
    for (const file of globSync('**', { cwd: job.sourceDir, absolute: true, ignore: ['**/node_modules'] })) {
      const other = [resolve(dirname(file), second), resolve(job.root, second)].find(isFile);
      if (other && first.test(file) && slashed(other) !== file) additions.replacements[file] = slashed(other);
    }
  } else return HARMLESS_PLUGIN.test(tool);
  return true;
}

function aliasesIn(table: Table = {}): [string, string | false][] {
  return Object.entries(table).flatMap(([name, targets]) => {
    const [target] = [targets].flat();
    const isUsable = !OWN_ALIAS.test(name) && (target === false || typeof target === 'string');
    return isUsable ? [[slashed(name), target && slashed(target)] as [string, string | false]] : [];
  });
}

function loadersIn(rule: Rule | string | undefined): Rule[] {
  if (!rule || typeof rule === 'string') return rule ? [{ loader: rule }] : [];
  const inner = [rule.use, rule.oneOf].flat() as Rule[];
  return [...(rule.loader ? [rule] : []), ...inner.flatMap(loadersIn)];
}

export function extract(config: WebpackConfig, job: Job, file: string, additions: Additions): void {
  const refuse = (name: string, remedy = OWN_PLUGINS): number =>
    additions.unhonoured.push({ name, file, remedy });
  for (const plugin of (config.plugins ?? []).filter(Boolean)) {
    if (!(plugin instanceof ToolUse)) refuse(`plugin ${(plugin as object).constructor.name}`);
    else if (!addPlugin(plugin, config.context ?? job.root, job, additions)) refuse(`plugin ${plugin.tool}`);
  }
  for (const [name, target] of aliasesIn(config.resolve?.alias)) {
    if (isAbsolute(name) && target) additions.replacements[name] = target;
    else additions.aliases[name] = target;
  }
  const emptied = Object.entries(config.node ?? {}).filter(([, value]) => value === 'empty');
  additions.fallbacks = Object.fromEntries([
    ...emptied.map(([name]) => [name, false]),
    ...aliasesIn(config.resolve?.fallback),
  ]);
  additions.externals = [config.externals]
    .flat()
    .flatMap((each) => (typeof each === 'string' ? each : isPlainObject(each) ? Object.keys(each) : []));
  additions.moduleFolders = (config.resolve?.modules ?? [])
    .map((folder) => slashed(resolve(job.root, String(folder))))
    .filter((folder) => !folder.includes('/node_modules'));

  for (const { loader, options } of (config.module?.rules ?? []).flatMap(loadersIn)) {
    const name = slashed(String(loader)).replace(/.*\/node_modules\/|\?.*/g, '');
    if (!STOCK_LOADER.test(name)) refuse(`loader ${name}`);
    else if (options?.additionalData ?? options?.prependData ?? options?.data)
      refuse(`additionalData of ${name}`, 'Import those definitions in the stylesheets that use them.');
  }
}
