/** Tells which rules for old code hold for an app, and where nsweb passes over a slip in its source. */
import type { Context } from '../bundler/context.ts';
import { scriptExtensions } from '../bundler/flavours/flavour.ts';
import { type Rule, rulesFor } from '../bundler/legacy/rules.ts';
import { scriptAt } from '../bundler/scripts/rewrite.ts';
import { parseScript } from '../bundler/scripts/syntax.ts';
import { relativeToProject } from '../project/project.ts';
import { readText } from '../project/read-text.ts';
import { appModules } from '../project/source-files.ts';
import { lineAt } from '../project/user-error.ts';

/** `nsweb check --json` prints this as it is. None of it keeps the app from running. */
export interface OldCode {
  /** Those that the app's declared versions bring. */
  rules: Pick<Rule, 'package' | 'range' | 'why'>[];
  slips: { file: string; line: number; why: string; remedy: string }[];
}

function slipsIn(file: string, { project, flavour }: Context): OldCode['slips'] {
  const code = readText(file);
  return rulesFor(project).flatMap(({ script: slip, why }) => {
    if (!slip || !('find' in slip) || !slip.mayApply(scriptAt(file, code))) return [];
    const program = parseScript(code, file, flavour);
    return (program ? slip.find(program, code) : []).map(({ start }) => ({
      file: relativeToProject(project, file),
      line: lineAt(code, start),
      why,
      remedy: slip.remedy,
    }));
  });
}

/** Undefined for an app that has none. */
export function oldCodeOf(context: Context): OldCode | undefined {
  const { project, flavour } = context;
  const rules = rulesFor(project)
    .filter(({ range }) => range !== '*')
    .map(({ package: name, range, why }) => ({ package: name, range, why }));
  const scripts = appModules(project, [`**/*.{${scriptExtensions(flavour).join()}}`]).values();
  const slips = [...scripts].flatMap((path) => slipsIn(`${project.sourceDir}/${path}`, context));
  return rules.length + slips.length > 0 ? { rules, slips } : undefined;
}

export function describeOldCode({ rules, slips }: OldCode): string[] {
  const packages = [...new Set(rules.map((rule) => rule.package))].join(', ');
  const count =
    rules.length === 1 ? '1 rule for old code applies' : `${rules.length} rules for old code apply`;
  return [
    ...(rules.length > 0 ? [`${count}, by the app's version of ${packages}. --json lists them.`] : []),
    ...slips.map(
      ({ file, line, why, remedy }) => `${file}:${line}: nsweb passes over a slip here. ${why} ${remedy}`,
    ),
  ];
}
