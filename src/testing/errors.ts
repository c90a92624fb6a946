/** Hears an app's errors, and describes them at the lines of its own files. */
import type { Page } from '@playwright/test';

/** As `platform/application/caught.ts` writes it. */
const CAUGHT = 'nsweb:caught ';

/** Hears those that nothing caught, and those that only core or the app's framework did. */
export function onAppError(page: Page, listener: (error: Error) => void): void {
  page.on('pageerror', listener);
  page.on('console', (message) => {
    if (message.type() !== 'debug' || !message.text().startsWith(CAUGHT)) return;
    const facts = JSON.parse(message.text().slice(CAUGHT.length)) as { message: string; stack?: string };
    listener(Object.assign(new Error(facts.message), { stack: facts.stack ?? '' }));
  });
}

/** By the maps that lie beside the scripts of a build that the fixtures made. */
async function callsInBuild(stack: string, appDir: string): Promise<string[]> {
  const { TraceMap } = await import('@jridgewell/trace-mapping');
  const { realPath } = await import('../project/paths.ts');
  const { placesIn, scriptsIn } = await import('../project/source-maps.ts');
  const maps = new Map<string, InstanceType<typeof TraceMap>>();
  for (const url of scriptsIn(stack).filter((each) =>
    /^(localhost|127\.0\.0\.1)$/.test(new URL(each).hostname),
  )) {
    const text = await fetch(`${url}.map`).then((response) => response.text(), String);
    if (text.startsWith('{')) maps.set(url, new TraceMap(text));
  }
  return placesIn(stack, realPath(appDir), (url) => maps.get(url)).map(
    ({ file, line }) => `at ${file}:${line}`,
  );
}

export async function describeError(
  page: Page,
  appDir: string,
  { message, stack = '' }: Error,
): Promise<string> {
  // The test may have closed the page, or left the app.
  const inDev = await page.evaluate((text) => globalThis.__nswebTrace?.(text), stack).catch(() => undefined);
  const calls = inDev ?? (await callsInBuild(stack, appDir));
  return calls.length > 0 ? [message, ...calls].join('\n    ') : stack || message;
}
