/** Runs the app's polyfills.ts before its entry, as NativeScript's bundlers do, and makes zone.js work. */
import { dirname, join } from 'node:path';
import { type Plugin, transformWithOxc } from 'vite';
import { scriptEndings } from '../../../project/look.ts';
import { findFile, isFile, ownFile } from '../../../project/paths.ts';
import type { Project } from '../../../project/project.ts';
import { readText } from '../../../project/read-text.ts';
import type { Context } from '../../context.ts';
import { escapeRegex, exactRegex } from '../../filters.ts';

const IMPORTS_ZONE = /^\s*import\s+['"]zone\.js\b/m;

/** An app that shares its code with a website has that one's polyfills beside its own entry. */
function isOfWebsite(polyfills: string): boolean {
  return !/nativescript/i.test(readText(polyfills)) && isFile(join(dirname(polyfills), 'index.html'));
}

/** A list of one, or of none. */
export function findPolyfills(project: Project): string[] {
  const file = findFile(join(dirname(project.entry), 'polyfills'), scriptEndings(project));
  return file && !isOfWebsite(file) ? [file] : [];
}

/** A zone is lost at a native `await`, so Angular's own builds turn those into promises too. */
function lowerAwaitPlugin(): Plugin {
  return {
    name: 'nsweb:angular-await',
    enforce: 'post',
    transform: {
      filter: {
        id: {
          include: /\.[cm]?[jt]s$/,
          exclude: [new RegExp(`^${escapeRegex(ownFile('/'))}(?!angular/)`), /^\W?(vite|rolldown)/],
        },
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

/** `first` are modules to run before the app's polyfills. */
export function polyfillsPlugins({ project, tests }: Context, first: string[] = []): Plugin[] {
  const polyfills = findPolyfills(project);
  const imports = [...first, ...polyfills].map((file) => `import ${JSON.stringify(file)};`).join('');
  const usesZone =
    first.includes('zone.js') ||
    [...polyfills, project.entry].some((file) => IMPORTS_ZONE.test(readText(file)));
  return [
    {
      name: 'nsweb:angular-polyfills',
      enforce: 'pre',
      resolveId: {
        filter: { id: /^@nativescript\/zone-js(\/dist(\/index(\.js)?)?)?$/ },
        handler: () => ownFile('flavours/angular/zone.js'),
      },
      transform: {
        filter: { id: exactRegex(tests?.main ?? project.entry) },
        // On the first line, so that no other moves.
        handler: (code) => ({ code: imports + code, map: null }),
      },
    },
    ...(usesZone ? [lowerAwaitPlugin()] : []),
  ];
}
