/** Prepares what an app finds when it starts: its stored data, and the answers to its requests. */
import type { Page, Route } from '@playwright/test';
import { posix } from 'node:path';

export interface Preparation {
  /** What ApplicationSettings holds. */
  appSettings: Record<string, string | number | boolean>;
  /** The files of `knownFolders.documents()`, by their paths in it. */
  documents: Record<string, string | Uint8Array>;
  /** By Playwright's URL pattern: a text, a value to send as JSON, or a handler of Playwright's. */
  responses: Record<string, unknown>;
}

type Seed = { id: string; settings: [string, unknown][]; entries: [string, number[] | undefined][] };

/** Runs in the page. It writes format 1 of both stores, which every release opens. */
async function writeSeed({ id, settings, entries }: Seed): Promise<void> {
  for (const [key, value] of settings) {
    const item = { version: 1, type: typeof value, value: String(value) };
    localStorage.setItem(`nsweb:${encodeURIComponent(id)}:settings:${key}`, JSON.stringify(item));
  }
  if (entries.length === 0) return;
  const opening = indexedDB.open(`nsweb:files:${id}`);
  opening.onupgradeneeded = () => opening.result.createObjectStore('entries');
  await new Promise((resolve, reject) => Object.assign(opening, { onsuccess: resolve, onerror: reject }));
  const transaction = opening.result.transaction('entries', 'readwrite');
  const store = transaction.objectStore('entries');
  store.put(1, 'format');
  for (const [path, bytes] of entries)
    store.put({ bytes: bytes && new Uint8Array(bytes), modified: Date.now() }, path);
  await new Promise((resolve, reject) =>
    Object.assign(transaction, { oncomplete: resolve, onerror: reject }),
  );
  opening.result.close();
}

async function seed(
  page: Page,
  url: string,
  appDir: string,
  { appSettings, documents }: Preparation,
): Promise<void> {
  const { loadProject } = await import('../project/load.ts');
  const entries = Object.entries(documents).map(([path, content]): Seed['entries'][number] => [
    posix.join('/documents', path),
    [...Buffer.from(content)],
  ]);
  // In a tab of its own, so that the app's history starts with the app.
  const blank = await page.context().newPage();
  await blank.route(url, (route) => route.fulfill({ contentType: 'text/html', body: '' }));
  await blank.goto(url);
  await blank.evaluate(writeSeed, {
    id: (await loadProject(appDir)).id,
    settings: Object.entries(appSettings),
    entries,
  });
  await blank.close();
}

export async function prepare(
  page: Page,
  url: string,
  appDir: string,
  preparation: Preparation,
): Promise<void> {
  const { appSettings, documents, responses } = preparation;
  if (Object.keys({ ...appSettings, ...documents }).length > 0) await seed(page, url, appDir, preparation);
  for (const [pattern, answer] of Object.entries(responses)) {
    const fulfil = (route: Route): Promise<void> =>
      route.fulfill(typeof answer === 'string' ? { body: answer } : { json: answer });
    await page.context().route(pattern, typeof answer === 'function' ? (answer as typeof fulfil) : fulfil);
  }
}
