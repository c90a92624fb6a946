/** Loads the app's own TypeScript, Angular compiler and Babel. The types are of the little that nsweb uses of each. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import semver from 'semver';
import { readJson } from '../../../../project/config-files.ts';
import { packageFolders } from '../../../../project/packages.ts';
import type { Project } from '../../../../project/project.ts';
import { UserError } from '../../../../project/user-error.ts';
import { installedVersion } from '../../../../project/versions.ts';
import { RUNTIME } from '../versions.ts';

export type Options = Record<string, unknown>;

export interface SourceFile {
  fileName: string;
  isDeclarationFile: boolean;
  imports: { text: string }[];
  getLineAndCharacterOfPosition(position: number): { line: number; character: number };
}

export interface Diagnostic {
  category: number;
  messageText: unknown;
  file?: SourceFile;
  start?: number;
  relatedInformation?: Diagnostic[];
}

export interface TemplateError {
  msg: string;
  span: { start: { line: number; col: number; file: { url: string } } };
}

interface AnalyzedClass {
  traits: { analysis?: { template?: { errors: TemplateError[] | null } } | null }[];
}

export interface Host {
  getSourceFile(file: string, ...rest: unknown[]): SourceFile | undefined;
  readFile(file: string): string | undefined;
}

export interface Program {
  getTsProgram(): {
    getSourceFiles(): SourceFile[];
    getSyntacticDiagnostics(file: SourceFile): Diagnostic[];
    emit(file: SourceFile, write: (name: string, text: string) => void, ...rest: unknown[]): unknown;
  };
  compiler: {
    ignoreForEmit: Set<SourceFile>;
    /** Private, so a later Angular may lack it. */
    compilation?: { traitCompiler?: { getAnalyzedRecords?(): Map<SourceFile, AnalyzedClass[]> } };
    analyzeAsync(): Promise<void>;
    getNonTemplateDiagnostics(): Diagnostic[];
    prepareEmit(): { transformers: object };
  };
}

interface PackageFacts {
  version: string;
  engines?: { node?: string };
  peerDependencies?: { typescript?: string };
}

export interface Tools {
  ts: {
    createCompilerHost(options: Options): Host;
    flattenDiagnosticMessageText(text: unknown, newLine: string): string;
    JSDocParsingMode?: Record<string, number>;
  } & Record<
    'DiagnosticCategory' | 'ModuleKind' | 'ModuleResolutionKind' | 'ScriptTarget',
    Record<string, number>
  >;
  ng: {
    readConfiguration(tsconfig: string): { options: Options };
    NgtscProgram: new (roots: string[], options: Options, host: Host) => Program;
  };
  babel: { transformSync(code: string, options: Options): { code: string } };
  linker: unknown;
}

const COMPILER = '@angular/compiler-cli';
/** The compiler, and what @nativescript/angular imports whether the app uses it or not. */
const ANGULAR_PACKAGES = [
  'compiler-cli',
  'compiler',
  'animations',
  'common',
  'forms',
  'platform-browser',
  'router',
];

function loadFrom<Module>(folder: string, name: string): Module {
  return createRequire(join(folder, 'package.json'))(name) as Module;
}

async function importFrom<Module>(folder: string, name: string): Promise<Module> {
  const file = createRequire(join(folder, 'package.json')).resolve(name);
  return (await import(pathToFileURL(file).href)) as Module;
}

function checkNode({ version, engines }: PackageFacts): void {
  if (!engines?.node || !semver.ltr(process.versions.node, engines.node)) return;
  throw new UserError(
    `Angular ${version} needs Node ${semver.minVersion(engines.node)!.version} or later, and this is Node ${process.versions.node}. ` +
      'Run nsweb on a newer Node.',
  );
}

function findTypeScript(project: Project, compiler: PackageFacts): string {
  const range = compiler.peerDependencies?.typescript ?? '*';
  const { major, minor } = semver.minVersion(range)!;
  const { typescript } = packageFolders(project, { typescript: `${major}.${minor}` });
  const { version } = installedVersion(project, 'typescript');
  if (semver.satisfies(version, range)) return typescript;
  throw new UserError(
    `Angular ${compiler.version} cannot be compiled by TypeScript ${version}. ` +
      `Run "npm install --save-dev typescript@${major}.${minor}" in ${project.root}.`,
  );
}

export async function loadTools(project: Project): Promise<Tools> {
  const { version, major } = installedVersion(project, '@angular/core');
  const folder = packageFolders<string>(project, {
    ...Object.fromEntries(ANGULAR_PACKAGES.map((name) => [`@angular/${name}`, version])),
    [RUNTIME]: String(major),
    // Only for its typings, by which the compiler knows that a parameter such as `page: Page` can be injected.
    '@nativescript/core': '9',
  })[COMPILER];
  const facts = readJson<PackageFacts>(folder, 'package.json')!;
  checkNode(facts);
  return {
    ts: loadFrom(findTypeScript(project, facts), './'),
    ng: await importFrom(folder, COMPILER),
    babel: await importFrom(folder, '@babel/core'),
    linker: (await importFrom<{ default: unknown }>(folder, `${COMPILER}/linker/babel`)).default,
  };
}
