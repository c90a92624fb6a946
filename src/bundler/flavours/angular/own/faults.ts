/** Finds what keeps a file from being compiled: its syntax, its decorators, or its templates' syntax. */
import { type Project, relativeToProject } from '../../../../project/project.ts';
import { UserError } from '../../../../project/user-error.ts';
import type { Diagnostic, Program, SourceFile, Tools } from './tools.ts';

function isAbout({ relatedInformation = [] }: Diagnostic, source: SourceFile): boolean {
  return relatedInformation.some(({ file }) => file === source);
}

export function faultFinder(
  angular: Program,
  project: Project,
  { ts }: Tools,
): (source: SourceFile) => UserError | { causedBy: string } | undefined {
  const { compiler } = angular;
  const errors = compiler
    .getNonTemplateDiagnostics()
    .filter(({ category }) => category === ts.DiagnosticCategory.Error);
  // Angular reports the errors in templates only with their types, which take several times as long to check.
  const classes = compiler.compilation?.traitCompiler?.getAnalyzedRecords?.();
  const faultAt = (cause: string, file: string, line: number, column: number): UserError =>
    new UserError(`This could not be compiled. Fix it: ${cause.replace(/\s+/g, ' ')}`, {
      file: relativeToProject(project, file),
      line: line + 1,
      column: column + 1,
    });

  return (source) => {
    const error =
      angular.getTsProgram().getSyntacticDiagnostics(source)[0] ?? errors.find(({ file }) => file === source);
    // An NgModule takes a faulty component for no component, which says nothing of the fault.
    const related = error?.relatedInformation?.find(
      ({ file }) => file !== source && errors.some((other) => other.file === file && !isAbout(other, source)),
    );
    if (related?.file) return { causedBy: related.file.fileName };
    if (error) {
      const { line, character } = source.getLineAndCharacterOfPosition(error.start ?? 0);
      const causes = [error, ...(error.relatedInformation ?? [])].map(({ messageText }) =>
        ts.flattenDiagnosticMessageText(messageText, ' '),
      );
      return faultAt(causes.join(' '), source.fileName, line, character);
    }
    const [inTemplate] = (classes?.get(source) ?? [])
      .flatMap(({ traits }) => traits)
      .flatMap(({ analysis }) => analysis?.template?.errors ?? []);
    if (!inTemplate) return undefined;
    const { file, line, col } = inTemplate.span.start;
    return faultAt(inTemplate.msg.replace(/ in \S+@\d+:\d+$/, ''), file.url, line, col);
  };
}
