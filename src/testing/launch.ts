/** Starts Chromium for a command. Playwright is an optional peer, so it is loaded only now. */
import type { Browser } from '@playwright/test';
import { existsSync } from 'node:fs';
import { constants } from 'node:os';
import { messageOf, UserError } from '../project/user-error.ts';

/** Behind the routes of a page, for what they do not see: no name but this machine's own is looked up. */
const NO_OTHER_HOSTS =
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1, EXCLUDE ::1';

export async function launchChromium({ isOnline }: { isOnline: boolean }): Promise<Browser> {
  const { chromium } = await import('@playwright/test').catch(() => {
    throw new UserError(
      'This needs Playwright. Run "npm install --save-dev @playwright/test", then "npx playwright install chromium".',
    );
  });
  const { findChromium, QUIET_FLAGS } = await import('./chromium.ts');
  const executablePath = findChromium();
  if (!executablePath || !existsSync(executablePath)) {
    throw new UserError(
      `No Chromium was found${executablePath ? ` at ${executablePath}` : ''}. Run "npx playwright install chromium", or set NSWEB_CHROMIUM to the path of one.`,
    );
  }
  // Playwright would only close the browser, and leave a command that watches files running.
  for (const signal of ['SIGTERM', 'SIGHUP'] as const)
    process.once(signal, () => process.exit(128 + constants.signals[signal]));
  const args = [...QUIET_FLAGS, ...(isOnline ? [] : [NO_OTHER_HOSTS])];
  return chromium.launch({ executablePath, args }).catch((error: unknown) => {
    const cause = /error while loading.*/.exec(messageOf(error))?.[0] ?? messageOf(error).split('\n')[0];
    throw new UserError(
      `${executablePath} could not start (${cause}). Run "npx playwright install --with-deps chromium", which also installs the system libraries that it needs, or set NSWEB_CHROMIUM to the path of another Chromium.`,
    );
  });
}
