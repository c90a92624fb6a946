/** Writes what `check --run` found as a page, with a picture of each screen. */
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { escapeHtml } from '../bundler/site/escape-html.ts';
import { messageOf, UserError } from '../project/user-error.ts';
import { describeFinding, type Finding } from './finding.ts';
import { describeProblem, describeTaps, type Run } from './run/index.ts';

export const REPORT_FILE = 'report.html';
const PICTURE = /^screen-\d+\.jpg$/;
const STYLE = `:root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif }
body { max-width: 1200px; margin: 32px auto; padding: 0 20px }
li { margin: 6px 0; overflow-wrap: anywhere }
.screens { display: grid; grid-template-columns: repeat(auto-fill, minmax(200px, 1fr)); gap: 24px }
figure { margin: 0 } figcaption { overflow-wrap: anywhere } small { display: block; opacity: 0.75 }
img { width: 100%; border: 1px solid #8886; border-radius: 12px }`;

export const pictureName = (index: number): string => `screen-${index + 1}.jpg`;

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function summarise({ started, complete, steps, screens, problems }: Run): string {
  if (!started) return 'The app did not start.';
  const end = complete ? '' : ' There was more to try: raise --steps or --seconds.';
  return `The app started. ${counted(steps, 'tap')} reached ${counted(screens.length, 'screen')}, and met ${counted(problems.length, 'problem')}.${end}`;
}

function section(heading: string, lines: string[]): string {
  const items = lines.map((line) => `<li>${escapeHtml(line)}</li>`);
  return items.length > 0 ? `<h2>${heading}</h2>\n<ul>\n${items.join('\n')}\n</ul>` : '';
}

function page(name: string, findings: Finding[], run: Run): string {
  const figures = run.screens.map(
    ({ title, taps }, index) =>
      `<figure><a href="${pictureName(index)}"><img src="${pictureName(index)}" alt="Screen ${index + 1}"></a>` +
      `<figcaption>${escapeHtml(title)}<small>${escapeHtml(describeTaps(taps))}</small></figcaption></figure>`,
  );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(name)} on the web</title>
<style>${STYLE}</style>
<h1>${escapeHtml(name)} on the web</h1>
<p>${escapeHtml(summarise(run))}</p>
${section('Met while it ran', run.problems.map(describeProblem))}
${section('Found in its source', findings.map(describeFinding))}
${section('Hosts that were blocked', run.blockedHosts)}
<h2>Screens</h2>
<div class="screens">
${figures.join('\n')}
</div>
`;
}

/** Replaces an earlier report's files, and no others. */
export function writeReport(folder: string, name: string, findings: Finding[], run: Run): void {
  try {
    mkdirSync(folder, { recursive: true });
    for (const old of readdirSync(folder).filter((file) => PICTURE.test(file))) rmSync(join(folder, old));
    run.screens.forEach(({ picture }, index) => writeFileSync(join(folder, pictureName(index)), picture));
    writeFileSync(join(folder, REPORT_FILE), page(name, findings, run));
  } catch (error) {
    throw new UserError(
      `The report could not be written to ${folder} (${messageOf(error)}). Choose another folder with --report.`,
    );
  }
}
