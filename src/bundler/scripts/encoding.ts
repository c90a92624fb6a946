/** Decodes the app's scripts that were not saved as UTF-8, and names JSON that is too deep: the bundler can do neither. */
import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { isFile, ownFile } from '../../project/paths.ts';
import { relativeToProject } from '../../project/project.ts';
import { isPlainUtf8, readText } from '../../project/read-text.ts';
import { lineAt, UserError } from '../../project/user-error.ts';
import type { Context } from '../context.ts';
import { scriptExtensions } from '../flavours/flavour.ts';

/** The most that the bundler's parser takes. */
const MAX_JSON_DEPTH = 127;

function checkDepth(json: string, file: string): void {
  let [depth, isInText] = [0, false];
  for (const { 0: token, index } of json.matchAll(/\\.|["[\]{}]/g)) {
    if (token === '"') isInText = !isInText;
    else if (!isInText) depth += '[{'.includes(token) ? 1 : -1;
    if (depth <= MAX_JSON_DEPTH) continue;
    throw new UserError(
      `This JSON is nested more than ${MAX_JSON_DEPTH} deep. Flatten it, or read it as a file and use JSON.parse.`,
      { file, line: lineAt(json, index) },
    );
  }
}

export function encodingPlugin({ flavour, project }: Context): Plugin {
  return {
    name: 'nsweb:encoding',
    enforce: 'pre',
    load: {
      filter: {
        id: {
          include: new RegExp(`\\.(json|${scriptExtensions(flavour).join('|')})$`),
          exclude: [/\/node_modules\//, ownFile('**')],
        },
      },
      handler(id) {
        if (!isFile(id)) return undefined;
        if (id.endsWith('.json')) checkDepth(readText(id), relativeToProject(project, id));
        return isPlainUtf8(readFileSync(id)) ? undefined : readText(id);
      },
    },
  };
}
