/** `nsweb preview`. */
import { dirname } from 'node:path';
import { preview } from 'vite';
import { UserError } from '../project/user-error.ts';
import type { Values } from './commands.ts';
import { servingCopiesPlugin } from './compression.ts';
import { plainLogger } from './logger.ts';
import { listen, listenOptions } from './serve.ts';
import { readSiteRecord, siteFolder } from './site-folder.ts';

export async function run(dir: string, values: Values): Promise<void> {
  // The site's own folder may be given in place of the app's.
  const folder = siteFolder(dir, values.out ?? (readSiteRecord(dir) && dir));
  const record = readSiteRecord(folder);
  if (!record)
    throw new UserError(
      `There is no site in ${folder}. Run "nsweb build" first, or give its folder with --out.`,
    );

  const options = listenOptions(values);
  await listen(values, () =>
    preview({
      root: dirname(folder),
      base: record.base,
      configFile: false,
      // As a static host does, answer 404 for a file that is not there.
      appType: 'mpa',
      customLogger: plainLogger('warn', dir),
      plugins: [servingCopiesPlugin(folder)],
      build: { outDir: folder },
      preview: options,
    }),
  );
}
