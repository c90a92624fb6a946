/** Checks a command line against the commands' options. */
import { parseArgs } from 'node:util';
import { UserError } from '../project/user-error.ts';
import { type Command, type Option, type OptionName, OPTIONS, type Values } from './commands.ts';

const HIGHEST_PORT = 65535;

/** As `ns build` takes them: `--env.name` is true, and a name that is given twice has a list. */
function takeEnv(args: string[]): [rest: string[], env: Record<string, unknown>] {
  const env: Record<string, unknown> = {};
  const rest = args.filter((arg) => {
    const [, name, value = true] = /^--env\.([^=]+)(?:=([^]*))?$/.exec(arg) ?? [];
    if (name) env[name] = Object.hasOwn(env, name) ? [env[name], value].flat() : value;
    else if (/^--env(=|$)/.test(arg))
      throw new UserError('--env needs a name: --env.NAME or --env.NAME=VALUE.');
    return !name;
  });
  return [rest, env];
}

export function parseArguments(
  [name, ...given]: string[],
  commands: Command[],
): { command: Command; dir?: string; values: Values } {
  const command = commands.find((candidate) => candidate.name === name);
  if (!command) {
    throw new UserError(
      `There is no command "${name}". Use ${commands.map((known) => known.name).join(', ')} or --help.`,
    );
  }

  const [args, env] = command.options.includes('env') ? takeEnv(given) : [given];
  const options = Object.fromEntries(
    command.options.map((option) => [
      option,
      { type: 'value' in OPTIONS[option] ? ('string' as const) : ('boolean' as const) },
    ]),
  );
  // Not strict: Node's own messages speak of parsers rather than of what to type.
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(options, token.name)) {
      throw new UserError(
        `"nsweb ${name}" has no option ${token.rawName}. It takes ${command.options.map((option) => `--${option}`).join(', ')}.`,
      );
    }
    const { value }: Option = OPTIONS[token.name as OptionName];
    if (value && (!token.value || token.value.startsWith('--')))
      throw new UserError(`${token.rawName} needs a value: ${token.rawName} ${value}.`);
    if (!value && token.value !== undefined)
      throw new UserError(`${token.rawName} takes no value. Give it alone.`);
  }
  if (positionals.length > 1) {
    throw new UserError(
      `"nsweb ${name}" takes one folder, but got ${positionals.join(' and ')}. Put quotes around a path that has spaces.`,
    );
  }
  return { command, dir: positionals[0], values: { ...values, env } as Values };
}

export function parseCount(option: OptionName, value: string): number {
  if (/^\d+$/.test(value)) return Number(value);
  throw new UserError(`"${value}" is not a count. Give --${option} a whole number.`);
}

export function parsePort(value: string): number {
  if (/^\d+$/.test(value) && Number(value) <= HIGHEST_PORT) return Number(value);
  throw new UserError(`"${value}" is not a port. Give --port a whole number up to ${HIGHEST_PORT}.`);
}
