/** The variables of an app's `.env` files. */
import { parse } from 'dotenv';
import { isFile } from './paths.ts';
import type { Project } from './project.ts';
import { readText } from './read-text.ts';

/** Each later one is laid over the earlier. As under webpack, the file that `--env.env` names stands alone. */
export function envFiles({ root, settings }: Project, isDev: boolean): string[] {
  const named = `${root}/.env.${String(settings.env?.env)}`;
  if (settings.env?.env && isFile(named)) return [named];
  return [`${root}/.env`, `${root}/.env.${isDev ? 'development' : 'production'}`];
}

/** By dotenv, as under webpack. Node's own parser drops the line after an indented one. */
export function readEnvFile(file: string): [name: string, value: string][] {
  return Object.entries(parse(readText(file)));
}

export function envVariables(project: Project, isDev: boolean): [name: string, value: unknown][] {
  return envFiles(project, isDev)
    .filter(isFile)
    .flatMap((file) => readEnvFile(file))
    .filter(([name]) => /^[a-z_]\w*$/i.test(name));
}
