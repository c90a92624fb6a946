/** The `nsweb` command: reads the arguments, runs one command, and reports its failure. */
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArguments } from './arguments.ts';
import { COMMANDS } from './commands.ts';
import { helpText } from './help.ts';
import { describeFailure } from './report.ts';

export async function main(argv: string[], defaultDir = '.'): Promise<void> {
  let appDir = defaultDir;
  try {
    if (argv.includes('--version') || argv.includes('-v')) {
      const { version } = JSON.parse(
        readFileSync(new URL('../../package.json', import.meta.url), 'utf8'),
      ) as { version: string };
      console.log(version);
    } else if (argv.length === 0 || argv.includes('--help') || argv.includes('-h')) {
      console.log(helpText(COMMANDS));
    } else {
      const { command, dir, values } = parseArguments(argv, COMMANDS);
      appDir = resolve(dir ?? defaultDir);
      await (await command.load()).run(appDir, values);
    }
  } catch (error) {
    console.error(describeFailure(error, appDir));
    // A server that failed to start leaves watchers behind that would keep the process alive.
    process.exit(1);
  }
}
