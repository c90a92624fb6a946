/** The commands and their options. Help and argument checking are both made from this. */

export interface Option {
  /** What the help calls the option's value. An option without one is a switch. */
  value?: string;
  help: string;
}

export const OPTIONS = {
  port: { value: 'N', help: 'Port to listen on; 0 takes any free one (default: 5173, or 4173 for preview)' },
  host: { help: 'Listen on every network interface, not on loopback alone, and print a QR code' },
  open: { help: 'Open the app in the browser' },
  look: { value: 'android|ios', help: 'Whose markup, styles and widgets to use (default: android)' },
  platform: {
    value: 'web|android|ios',
    help: "What the app is told that it runs on; a device's also sets the look (default: web)",
  },
  proxy: {
    value: 'ORIGINS',
    help: 'Pass requests for these origins, with commas between them, through the server, to avoid CORS',
  },
  bare: { help: 'Serve the app alone, with no device frame on any window' },
  pwa: { help: 'Make the site installable, and able to start offline' },
  env: { help: "A value for the app's webpack configuration, as ns takes it" },
  run: { help: 'Also build the app, explore it in Chromium, and write a report with pictures' },
  steps: { value: 'N', help: 'Stop exploring after this many taps (default: 100)' },
  seconds: { value: 'N', help: 'Stop exploring after this long (default: 180)' },
  online: { help: 'Let the app reach other hosts, which are blocked otherwise' },
  report: { value: 'DIR', help: "The report's folder (default: platforms/web-check in the app's folder)" },
  urls: { help: 'Give each page an address, and return to it after a reload' },
  grep: { value: 'PATTERN', help: 'Run only the tests whose full name matches this regular expression' },
  watch: { help: 'Run the tests again whenever a file is saved' },
  timeout: { value: 'SECONDS', help: 'Stop a test that has hung after this long (default: 60)' },
  junit: { value: 'FILE', help: 'Also write the results as JUnit XML' },
  coverage: { value: 'FILE', help: 'Also write the lines that ran, as lcov' },
  json: { help: 'Print the findings as JSON' },
  out: { value: 'DIR', help: "The site's folder (default: platforms/web in the app's folder)" },
  base: {
    value: 'PATH',
    help: 'The path that the site is served under (default: relative, which works under any)',
  },
} satisfies Record<string, Option>;

export type OptionName = keyof typeof OPTIONS;
export type Values = {
  [Name in Exclude<OptionName, 'env'>]?: (typeof OPTIONS)[Name] extends { value: string } ? string : boolean;
} & { env?: Record<string, unknown> };

export interface Command {
  name: string;
  help: string;
  options: OptionName[];
  /** On demand, so that `--help` does not wait for Vite to load. */
  load(): Promise<{ run(dir: string, values: Values): Promise<void> }>;
}

export const COMMANDS: Command[] = [
  {
    name: 'dev',
    help: 'Serve the app in a device frame, and update it when a file is saved',
    options: ['port', 'host', 'open', 'look', 'platform', 'proxy', 'bare', 'urls', 'env'],
    load: () => import('./dev.ts'),
  },
  {
    name: 'build',
    help: 'Write the app as a static site',
    options: ['out', 'base', 'look', 'platform', 'pwa', 'urls', 'env'],
    load: () => import('./build.ts'),
  },
  {
    name: 'preview',
    help: 'Serve the site that build wrote',
    options: ['out', 'port', 'host', 'open'],
    load: () => import('./preview.ts'),
  },
  {
    name: 'check',
    help: 'List the plugins, elements and native calls that have no web implementation; with --run, try the app too',
    options: ['look', 'platform', 'json', 'env', 'run', 'steps', 'seconds', 'online', 'report'],
    load: () => import('./check.ts'),
  },
  {
    name: 'test',
    help: "Run the app's unit tests in Chromium: Jasmine, Mocha, QUnit or Vitest",
    options: ['look', 'platform', 'grep', 'watch', 'timeout', 'junit', 'coverage', 'env'],
    load: () => import('./test.ts'),
  },
];
