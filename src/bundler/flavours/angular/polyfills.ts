/** Runs the app's polyfills.ts before its entry, as NativeScript's bundlers do, and makes zone.js work. */
import { dirname, join } from 'node:path';
import { type Plugin, transformWithOxc } from 'vite';
import { scriptEndings } from '../../../project/look.ts';
import { findFile, ownFile } from '../../../project/paths.ts';
import type { Project } from '../../../project/project.ts';
import { readText } from '../../../project/read-text.ts';
import type { Context } from '../../context.ts';
import { exactRegex } from '../../filters.ts';

const IMPORTS_ZONE = /^\s*import\s+['"]zone\.js\b/m;

/** A list of one, or of none. */
export function findPolyfills({ entry, look }: Project): string[] {
  const file = findFile(join(dirname(entry), 'polyfills'), scriptEndings(look));
  return file ? [file] : [];
}

/** A zone is lost at a native `await`, so Angular's own builds turn those into promises too. */
function lowerAwaitPlugin(): Plugin {
  return {
    name: 'nsweb:angular-await',
    enforce: 'post',
    transform: {
      filter: {
        id: { include: /\.[cm]?[jt]s$/, exclude: [ownFile('**'), /^\W?(vite|rolldown)/] },
        code: /\bawait\b/,
      },
      async handler(source, id) {
        if (id.includes('/node_modules/') && !/angular|nativescript/.test(id + source)) return undefined;
        const { code, map } = await transformWithOxc(source, id, { lang: 'js', target: 'es2016' });
        return { code, map };
      },
    },
  };
}

export function polyfillsPlugins({ project }: Context): Plugin[] {
  const polyfills = findPolyfills(project);
  const usesZone = [...polyfills, project.entry].some((file) => IMPORTS_ZONE.test(readText(file)));
  const imports = polyfills.map((file) => `import ${JSON.stringify(file)};`).join('');
  return [
    {
      name: 'nsweb:angular-polyfills',
      enforce: 'pre',
      resolveId: {
        filter: { id: /^@nativescript\/zone-js(\/dist(\/index(\.js)?)?)?$/ },
        handler: () => ownFile('flavours/angular/zone.js'),
      },
      transform: {
        filter: { id: exactRegex(project.entry) },
        // On the first line, so that no other moves.
        handler: (code) => ({ code: imports + code, map: null }),
      },
    },
    ...(usesZone ? [lowerAwaitPlugin()] : []),
  ];
}
