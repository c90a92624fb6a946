/** Reads the one optional file that holds what only the web needs. */
import { join } from 'node:path';
import { runConfigFile } from '../config-files.ts';
import { isFile } from '../paths.ts';
import { UserError } from '../user-error.ts';
import { type Settings, SHAPES } from './keys.ts';
import { fields } from './shapes.ts';

export const SETTINGS_FILES = ['ts', 'js', 'mjs', 'cjs'].map((extension) => `nsweb.config.${extension}`);

/** Those of `options` that are given win over the file's. */
export async function readSettings(root: string, options: Settings = {}): Promise<Settings> {
  const [file, rival] = SETTINGS_FILES.filter((name) => isFile(join(root, name)));
  if (rival) throw new UserError(`${file} holds the settings too. Remove one of the two.`, { file: rival });
  const written = file ? await runConfigFile<Settings>(root, file) : {};
  const fault = fields(SHAPES)(written, '');
  if (fault) throw new UserError(fault, { file });
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  // The switch turns on what the file lists, and does not take the list away.
  const kept = options.urls === true && written.urls ? { urls: written.urls } : {};
  return { ...written, ...Object.fromEntries(given), ...kept, env: { ...written.env, ...options.env } };
}
