/** Compiles the app's TypeScript and templates as one program. As for any app, types are not checked. */
import { suffixesFor } from '../../../../project/look.ts';
import { isFile } from '../../../../project/paths.ts';
import { readText } from '../../../../project/read-text.ts';
import { UserError } from '../../../../project/user-error.ts';
import type { Context } from '../../../context.ts';
import { Resources } from '../resources.ts';
import { faultFinder } from './faults.ts';
import type { Host, Options, SourceFile, Tools } from './tools.ts';

export interface CompiledFile {
  code: string;
  map?: string;
  fault?: UserError;
  /** The file itself, its templates, its stylesheets and whatever those read. */
  inputs: string[];
  /** What the file imports. One that is missing may be the cause of the fault. */
  imports: string[];
}

/** Packages' typings are most of the work, and are kept for as long as the process runs. */
const typings = new Map<string, SourceFile | undefined>();

function optionsOf({ project, isDev, tests }: Context, { ts, ng }: Tools): Options {
  const own = project.tsconfig ? ng.readConfiguration(project.tsconfig.path).options : {};
  const inSource = [`${project.sourceDir}/*`];
  return {
    experimentalDecorators: true,
    useDefineForClassFields: false,
    pathsBasePath: project.root,
    ...own,
    paths: { '~/*': inSource, '@/*': inSource, ...(own.paths as object) },
    moduleSuffixes: suffixesFor('script', project),
    // The TypeScript of an Angular before 16 has only the second of each.
    target: ts.ScriptTarget.ES2022 ?? ts.ScriptTarget.ES2020,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler ?? ts.ModuleResolutionKind.NodeJs,
    lib: ['lib.es2020.d.ts', 'lib.dom.d.ts'],
    types: [],
    noCheck: true,
    noEmit: false,
    noEmitOnError: false,
    noEmitHelpers: true,
    importHelpers: false,
    allowJs: false,
    declaration: false,
    composite: false,
    incremental: false,
    sourceMap: true,
    inlineSourceMap: false,
    inlineSources: true,
    rootDir: undefined,
    outDir: undefined,
    compilationMode: 'full',
    supportTestBed: !!tests,
    supportJitMode: isDev || !!tests,
  };
}

function createHost(options: Options, { ts }: Tools, resources: Resources): Host {
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  return Object.assign(host, resources.hooks(), {
    jsDocParsingMode: ts.JSDocParsingMode?.ParseNone,
    readFile: (file: string) => (isFile(file) ? readText(file) : undefined),
    getSourceFile(file: string, ...rest: unknown[]) {
      if (!/\/node_modules\/.*\.d\.[cm]?ts$/.test(file)) return getSourceFile(file, ...rest);
      // Unlike Angular's, they can inject nothing, and they are tens of megabytes.
      if (/\/@nativescript\/types(-\w+)?\//.test(file)) return undefined;
      if (!typings.has(file)) typings.set(file, getSourceFile(file, ...rest));
      return typings.get(file);
    },
  });
}

export async function compileProgram(
  roots: string[],
  context: Context,
  tools: Tools,
): Promise<Map<string, CompiledFile>> {
  const { project } = context;
  const options = optionsOf(context, tools);
  const resources = new Resources(project);
  const angular = new tools.ng.NgtscProgram(roots, options, createHost(options, tools, resources));
  const { compiler } = angular;
  await compiler.analyzeAsync();
  const program = angular.getTsProgram();
  const faultIn = faultFinder(angular, project, tools);
  const { transformers } = compiler.prepareEmit();

  const compiled = new Map<string, CompiledFile>();
  for (const source of program.getSourceFiles()) {
    const { fileName } = source;
    if (source.isDeclarationFile || compiler.ignoreForEmit.has(source) || !fileName.endsWith('.ts')) continue;
    const found = faultIn(source) ?? resources.faults.get(fileName);
    const causedBy = found && 'causedBy' in found ? found.causedBy : undefined;
    const result: CompiledFile = {
      code: causedBy ? `import ${JSON.stringify(causedBy)};` : '',
      fault: found instanceof UserError ? found : undefined,
      inputs: [fileName, ...(causedBy ? [causedBy] : []), ...resources.inputsOf(fileName)],
      imports: source.imports.map(({ text }) => text),
    };
    const write = (name: string, text: string): void => {
      if (name.endsWith('.map')) result.map = text;
      else result.code = text.replace(/^\/\/# sourceMappingURL=.*$/m, '');
    };
    if (!found) program.emit(source, write, undefined, false, transformers);
    compiled.set(fileName, result);
  }
  return compiled;
}
