/** Writes a site into its folder. A record kept there tells nsweb's own files from anyone else's. */
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';

import { readJson } from '../project/config-files.ts';
import { DEFAULT_OUT_DIR, isInside, realPath } from '../project/paths.ts';
import type { Project } from '../project/project.ts';
import { messageOf, UserError } from '../project/user-error.ts';

const RECORD_FILE = '.nsweb-site.json';
const STAGING_PREFIX = '.nsweb-';
/** As `mkdtemp` names it. One that is still there is from a build that was interrupted. */
const STAGING = /^\.nsweb-\w{6}$/;
/** Each names files before it, and the folder may be being served. */
const MOVED_LAST = ['index.html', 'service-worker.js'];

export interface SiteRecord {
  format: 1;
  base: string;
  files: string[];
}

export function siteFolder(dir: string, out: string | undefined): string {
  return realPath(out === undefined ? resolve(dir, DEFAULT_OUT_DIR) : resolve(out));
}

export function readSiteRecord(folder: string): SiteRecord | undefined {
  const record = readJson<SiteRecord>(folder, RECORD_FILE);
  return Array.isArray(record?.files) ? record : undefined;
}

export function checkSiteFolder(folder: string, project: Project): void {
  const remedy = 'Give --out a new or empty folder';
  if (isInside(folder, project.sourceDir) && !isInside(folder, join(project.root, 'platforms'))) {
    throw new UserError(`${folder} is inside the app's source. ${remedy} outside it.`);
  }
  if (!existsSync(folder) || readSiteRecord(folder)) return;
  if (!statSync(folder).isDirectory()) throw new UserError(`${folder} is a file. ${remedy}.`);
  if (readdirSync(folder).some((name) => !STAGING.test(name)))
    throw new UserError(`${folder} holds files that nsweb did not write. ${remedy}.`);
}

function place(path: string): string {
  mkdirSync(dirname(path), { recursive: true });
  return path;
}

/** Replaces the previous build's files, and keeps any that the user added, such as a CNAME. */
export function writeSite(folder: string, files: Map<string, string | Uint8Array>, base: string): void {
  const previous = readSiteRecord(folder)?.files ?? [];
  const record: SiteRecord = { format: 1, base, files: [...files.keys()] };
  const contents = new Map([...files, [RECORD_FILE, JSON.stringify(record, null, 2)]]);
  let staging: string | undefined;
  try {
    // Written aside first, so that a full disk leaves the previous site whole.
    staging = mkdtempSync(place(join(folder, STAGING_PREFIX)));
    for (const [name, content] of contents) writeFileSync(place(join(staging, name)), content);
    // The record goes first, so that the folder is known for nsweb's own from its first file on.
    const names = [
      RECORD_FILE,
      ...[...files.keys()].sort((a, b) => MOVED_LAST.indexOf(a) - MOVED_LAST.indexOf(b)),
    ];
    for (const name of names) renameSync(join(staging, name), place(join(folder, name)));
  } catch (error) {
    throw new UserError(
      `The site could not be written to ${folder} (${messageOf(error)}). Make room there, or choose another folder with --out.`,
    );
  } finally {
    if (staging) rmSync(staging, { recursive: true });
  }
  for (const name of readdirSync(folder))
    if (STAGING.test(name)) rmSync(join(folder, name), { recursive: true });
  for (const name of previous) {
    const path = resolve(folder, name);
    if (!files.has(name) && isInside(path, folder)) rmSync(path, { force: true });
  }
}
