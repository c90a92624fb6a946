/** The text of `nsweb --help`. */
import { type Command, type Option, type OptionName, OPTIONS } from './commands.ts';

function spell(name: OptionName): string {
  if (name === 'env') return '--env.NAME[=VALUE]';
  const { value }: Option = OPTIONS[name];
  return value ? `--${name} ${value}` : `--${name}`;
}

export function helpText(commands: Command[]): string {
  const usages = commands.map(
    ({ name, options, help }) =>
      `  nsweb ${name} [dir] ${options.map((option) => `[${spell(option)}]`).join(' ')}\n      ${help}`,
  );
  const rows = [
    ['dir', "The folder with the app's package.json (default: this one)"],
    ...(Object.keys(OPTIONS) as OptionName[]).map((name) => [spell(name), OPTIONS[name].help]),
    ['--help', 'Show this text'],
    ['--version', "Show nsweb's version"],
  ];
  const options = rows.map(([name, help]) => `  ${name.padEnd(20)}${help}`);
  return [
    'Runs a NativeScript app in the browser.',
    '',
    'Commands:',
    ...usages,
    '',
    'Options:',
    ...options,
  ].join('\n');
}
