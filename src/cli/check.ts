/** `nsweb check`. */
import { join, resolve } from 'node:path';
import { readContext } from '../bundler/read-context.ts';
import { describeFinding, type Finding } from '../check/finding.ts';
import { checkProject } from '../check/index.ts';
import { describeLimits, limitedPlugins } from '../check/plugins.ts';
import { pictureName, REPORT_FILE, summarise, writeReport } from '../check/report.ts';
import { describeProblem, runApp } from '../check/run/index.ts';
import { displayName } from '../project/identity/name.ts';
import type { Project } from '../project/project.ts';
import { UserError } from '../project/user-error.ts';
import { parseCount } from './arguments.ts';
import type { Values } from './commands.ts';
import { enterApp } from './enter-app.ts';
import { plainLogger } from './logger.ts';
import { settingsIn } from './settings.ts';

/** Not 1, which means that the app could not be checked. */
const FOUND_SOMETHING_EXIT_CODE = 2;
const DEFAULT_REPORT_DIR = 'platforms/web-check';

function limitsOf(project: Project): object {
  const plugins = limitedPlugins(project);
  return plugins.length > 0 ? { limitedPlugins: plugins } : {};
}

async function checkByRunning(
  project: Project,
  findings: Finding[],
  values: Values,
  folder: string,
): Promise<void> {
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
      JSON.stringify({ findings, ...limitsOf(project), run: { ...run, screens, report } }, null, 2),
    );
  }
  const blocked =
    run.blockedHosts.length > 0
      ? [`Requests to ${run.blockedHosts.join(', ')} were blocked. --online lets them through.`]
      : [];
  const lines = [
    ...limitedPlugins(project).map(describeLimits),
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
  const findings = checkProject(await readContext(project, false, plainLogger('warn', dir)));
  if (findings.length > 0) process.exitCode = FOUND_SOMETHING_EXIT_CODE;
  if (values.run) return checkByRunning(project, findings, values, folder);
  if (values.json) return console.log(JSON.stringify({ findings, ...limitsOf(project) }, null, 2));

  for (const plugin of limitedPlugins(project)) console.log(describeLimits(plugin));
  for (const finding of findings) console.log(describeFinding(finding));
  console.log(
    findings.length === 0
      ? 'Everything that the app uses has a web implementation.'
      : `\nFound ${findings.length}.`,
  );
}
