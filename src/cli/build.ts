/** `nsweb build`. */
import { relative } from 'node:path';
import { build, type Rolldown } from 'vite';
import nsweb from '../bundler/index.ts';
import { displayName } from '../project/identity/name.ts';
import type { Values } from './commands.ts';
import { compressedCopies } from './compression.ts';
import { enterApp } from './enter-app.ts';
import { plainLogger } from './logger.ts';
import { progressPlugin } from './progress.ts';
import { settingsIn } from './settings.ts';
import { checkSiteFolder, siteFolder, writeSite } from './site-folder.ts';
import { describeSizes } from './sizes.ts';

function normalizeBase(base = './'): string {
  const folder = base.endsWith('/') ? base : `${base}/`;
  return /^(\.?\/|https?:)/.test(folder) ? folder : `/${folder}`;
}

export async function run(dir: string, values: Values): Promise<void> {
  const settings = settingsIn(values);
  const folder = siteFolder(dir, values.out);
  const shownFolder = relative('.', folder) || '.';
  const project = await enterApp(dir, settings);
  checkSiteFolder(folder, project);

  const base = normalizeBase(values.base);
  const startedAt = performance.now();
  console.log(
    `Building ${displayName(project)} ${project.platform === 'web' ? `in the ${project.look} look` : `as ${project.platform}`}.`,
  );
  // `nsweb/testing` names the app's lines by the maps, and has no use for compressed copies.
  const isForTests = !!process.env.NSWEB_FOR_TESTS;
  // Built in memory, so that a failure cannot touch the previous output.
  const { output } = (await build({
    root: project.root,
    base,
    configFile: false,
    customLogger: { ...plainLogger('warn', dir), error: () => {} },
    logLevel: 'warn',
    plugins: [nsweb(settings), progressPlugin()],
    build: { write: false, reportCompressedSize: false, sourcemap: isForTests && 'hidden' },
  })) as Rolldown.RolldownOutput;

  const files = new Map(
    output.map((file) => [file.fileName, file.type === 'chunk' ? file.code : file.source]),
  );
  const copies = isForTests ? new Map() : await compressedCopies(files);
  writeSite(folder, new Map([...copies, ...files]), base);
  const seconds = ((performance.now() - startedAt) / 1000).toFixed(1);
  console.log(`\n${describeSizes(files)}\n`);
  console.log(
    `Wrote ${files.size + copies.size} files to ${shownFolder} in ${seconds} s. Try them with "nsweb preview".`,
  );
}
