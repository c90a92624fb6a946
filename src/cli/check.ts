/** `nsweb check`. */
import { checkProject } from '../check/index.ts';
import { loadProject } from '../project/load.ts';
import type { Values } from './commands.ts';
import { settingsIn } from './settings.ts';

/** Not 1, which means that the app could not be checked. */
const FOUND_SOMETHING_EXIT_CODE = 2;

export async function run(dir: string, values: Values): Promise<void> {
  const findings = checkProject(await loadProject(dir, settingsIn(values)));
  if (findings.length > 0) process.exitCode = FOUND_SOMETHING_EXIT_CODE;
  if (values.json) return console.log(JSON.stringify({ findings }, null, 2));

  for (const { file, line, kind, name, remedy } of findings)
    console.log(`${file}:${line}: The ${kind} ${name} has no web form. ${remedy}`);
  console.log(
    findings.length === 0 ? 'Everything that the app uses has a web form.' : `\nFound ${findings.length}.`,
  );
}
