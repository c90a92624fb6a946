/** `nsweb check`. */
import { join, resolve } from 'node:path';
import type { Context } from '../bundler/context.ts';
import { readContext } from '../bundler/read-context.ts';
import { describePlatformTests, findPlatformTests } from '../bundler/scripts/platform-tests.ts';
import { describeFinding, type Finding } from '../check/finding.ts';
import { checkProject } from '../check/index.ts';
import { describeOldCode, oldCodeOf } from '../check/old-code.ts';
import { describeLimits, limitedPlugins } from '../check/plugins.ts';
import { pictureName, REPORT_FILE, summarise, writeReport } from '../check/report.ts';
import { describeProblem, runApp } from '../check/run/index.ts';
import { displayName } from '../project/identity/name.ts';
import { UserError } from '../project/user-error.ts';
import { parseCount } from './arguments.ts';
import type { Values } from './commands.ts';
import { enterApp } from './enter-app.ts';
import { plainLogger } from './logger.ts';
import { settingsIn } from './settings.ts';

/** Not 1, which means that the app could not be checked. */
const FOUND_SOMETHING_EXIT_CODE = 2;
const DEFAULT_REPORT_DIR = 'platforms/web-check';

/** What the user should know, though it is no fault: as fields of the JSON, and as lines. */
function notesOn(context: Context): { fields: object; lines: string[] } {
  const plugins = limitedPlugins(context.project);
  const oldCode = oldCodeOf(context);
  const tests = findPlatformTests(context);
  return {
    fields: {
      limitedPlugins: plugins.length > 0 ? plugins : undefined,
      oldCode,
      platformTests: tests.length > 0 ? tests : undefined,
    },
    lines: [
      ...plugins.map(describeLimits),
      ...(oldCode ? describeOldCode(oldCode) : []),
      ...(tests.length > 0 ? [describePlatformTests(tests, context.project.look)] : []),
    ],
  };
}

async function checkByRunning(
  context: Context,
  findings: Finding[],
  values: Values,
  folder: string,
): Promise<void> {
  const { project } = context;
  const notes = notesOn(context);
  const run = await runApp(project, {
    steps: parseCount('steps', values.steps ?? '100'),
    seconds: parseCount('seconds', values.seconds ?? '180'),
    isOnline: !!values.online,
    logger: { ...plainLogger('warn', project.root), error: () => {} },
    // Beside the JSON, not in it.
    onProgress: values.json ? console.error : console.log,
  });
  writeReport(folder, displayName(project), findings, run);
  if (!run.started || run.problems.length > 0) process.exitCode = FOUND_SOMETHING_EXIT_CODE;
  const report = join(folder, REPORT_FILE);
  if (values.json) {
    const screens = run.screens.map((screen, index) => ({
      ...screen,
      picture: join(folder, pictureName(index)),
    }));
    return console.log(
      JSON.stringify({ findings, ...notes.fields, run: { ...run, screens, report } }, null, 2),
    );
  }
  const blocked =
    run.blockedHosts.length > 0
      ? [`Requests to ${run.blockedHosts.join(', ')} were blocked. --online lets them through.`]
      : [];
  const lines = [
    ...notes.lines,
    ...findings.map(describeFinding),
    ...run.problems.map(describeProblem),
    ...blocked,
  ];
  console.log(['', ...lines, summarise(run), `The report is ${report}`].join('\n'));
}

export async function run(dir: string, values: Values): Promise<void> {
  const stray = (['report', 'steps', 'seconds', 'online'] as const).find(
    (option) => values[option] && !values.run,
  );
  if (stray) throw new UserError(`--${stray} applies only when the app is run. Add --run.`);
  const folder = values.report ? resolve(values.report) : resolve(dir, DEFAULT_REPORT_DIR);
  const project = await enterApp(dir, settingsIn(values));
  const context = await readContext(project, false, plainLogger('warn', dir));
  const findings = checkProject(context);
  if (findings.length > 0) process.exitCode = FOUND_SOMETHING_EXIT_CODE;
  if (values.run) return checkByRunning(context, findings, values, folder);
  const notes = notesOn(context);
  if (values.json) return console.log(JSON.stringify({ findings, ...notes.fields }, null, 2));

  for (const line of [...notes.lines, ...findings.map(describeFinding)]) console.log(line);
  console.log(
    findings.length === 0
      ? 'Everything that the app uses has a web implementation.'
      : `\nFound ${findings.length}.`,
  );
}
