/** The variables of an app's `.env` files. */
import { parseEnv } from 'node:util';
import { isFile } from './paths.ts';
import type { Project } from './project.ts';
import { readText } from './read-text.ts';

/** Each later one is laid over the earlier. As under webpack, the file that `--env.env` names stands alone. */
export function envFiles({ root, settings }: Project, isDev: boolean): string[] {
  const named = `${root}/.env.${String(settings.env?.env)}`;
  if (settings.env?.env && isFile(named)) return [named];
  return [`${root}/.env`, `${root}/.env.${isDev ? 'development' : 'production'}`];
}

export function envVariables(project: Project, isDev: boolean): [name: string, value: unknown][] {
  return envFiles(project, isDev)
    .filter(isFile)
    .flatMap((file) => Object.entries(parseEnv(readText(file).replace(/\r\n?/g, '\n'))))
    .filter(([name]) => /^[a-z_]\w*$/i.test(name));
}
