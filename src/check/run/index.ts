/** Runs an app in Chromium, and gathers what goes wrong as it is explored. */
import type { Logger } from 'vite';
import nsweb from '../../bundler/index.ts';
import { serveFromMemory } from '../../bundler/memory-site.ts';
import type { Project } from '../../project/project.ts';
import { launchChromium } from '../../testing/launch.ts';
import { Explorer, type Limits, type Screen } from './explorer.ts';
import { type Listener, Visit } from './visit.ts';

/** A message of nsweb's starts with its place, if it knows it. */
const PLACED = /^(\S+?\.\w+):(\d+)(?::\d+)?: ([^]*)/;

export interface Problem {
  /** `missing` is something with no web implementation. */
  kind: 'error' | 'missing' | 'freeze';
  message: string;
  file?: string;
  line?: number;
  taps: string[];
}

export interface Run {
  started: boolean;
  /** Whether everything that could be tapped was, within the limits. */
  complete: boolean;
  steps: number;
  screens: Screen[];
  problems: Problem[];
  blockedHosts: string[];
}

export interface RunOptions extends Limits {
  isOnline: boolean;
  logger: Logger;
  onProgress(line: string): void;
}

export function describeTaps(taps: string[]): string {
  return taps.length === 0 ? 'at the start' : `after ${taps.map((label) => `"${label}"`).join(' > ')}`;
}

export function describeProblem({ file, line, message, taps }: Problem): string {
  return `${file ? `${file}:${line}: ` : ''}${message} (${describeTaps(taps)})`;
}

export async function runApp(
  project: Project,
  { isOnline, logger, onProgress, ...limits }: RunOptions,
): Promise<Run> {
  const browser = await launchChromium({ isOnline });
  const screens: Screen[] = [];
  const problems = new Map<string, Problem>();
  const blocked = new Set<string>();
  try {
    onProgress('Building the app.');
    const site = await serveFromMemory(project, {
      customLogger: logger,
      plugins: [nsweb({ ...project.settings, pwa: false })],
    });
    const add = (kind: Problem['kind'], text: string, stack = ''): void => {
      const [, file, line, message = text] = PLACED.exec(text) ?? [];
      const place = site.placesIn(stack).at(0) ?? (file ? { file, line: Number(line) } : {});
      const key = JSON.stringify([message.replace(/\d+/g, ''), place]);
      if (!problems.has(key))
        problems.set(key, { kind, message, ...place, taps: explorer.path.map(({ label }) => label) });
    };
    const listener: Listener = {
      onError: (message, stack) =>
        add(message.includes('has no web implementation') ? 'missing' : 'error', message, stack),
      onReport: (message) => add('missing', message),
      onBlocked: (host) => void blocked.add(host),
    };
    const explorer = new Explorer({
      open: () => Visit.open(browser, { url: site.url, isOnline, listener }),
      onScreen: (screen) =>
        onProgress(`Screen ${screens.push(screen)}, ${describeTaps(screen.taps)}: ${screen.title}`),
      onFreeze: (message) => add('freeze', message),
    });
    const complete = await explorer.explore(limits).finally(site.close);
    const { hasStarted: started, steps } = explorer;
    return {
      started,
      complete,
      steps,
      screens,
      problems: [...problems.values()],
      blockedHosts: [...blocked].sort(),
    };
  } finally {
    await browser.close();
  }
}
