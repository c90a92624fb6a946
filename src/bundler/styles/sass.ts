/** Compiles Sass, with the look's variants of partials. */
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Importer, Syntax } from 'sass';
import { type Project, relativeToProject } from '../../project/project.ts';
import { readText } from '../../project/read-text.ts';
import { messageOf, UserError } from '../../project/user-error.ts';
import { rulesFor } from '../legacy/rules.ts';
import { describeMissingStylesheet, findStylesheet } from './find-stylesheet.ts';
import { TURN_FUNCTION, turnCounter, withCountedLoops } from './limits.ts';

function syntaxOf(file: string): Syntax {
  return file.endsWith('.sass') ? 'indented' : file.endsWith('.css') ? 'css' : 'scss';
}

/**
 * `app.ios.scss` may import the `app.scss` that it hides. Sass does not say which file a relative import is in, so that
 * one is made to say it, in a query.
 */
function withImporterNamed(source: string, file: string): string {
  const stem = /_?([\w-]+)\.(?:web|android|ios|tns)\.\w+$/.exec(file)?.[1];
  const own = new RegExp(`@(?:import|use|forward)\\s+['"](?:\\./)?_?${stem}(?:\\.s[ac]ss)?(?=['"])`, 'g');
  return stem ? source.replace(own, (start) => `${start}?${encodeURIComponent(file)}`) : source;
}

export async function compileSass(
  source: string,
  file: string,
  project: Project,
  onRead: (file: string) => void,
): Promise<string> {
  // Loaded on demand: it takes longer to load than a plain-CSS app takes to start.
  const sass = await import('sass');
  let lastMissing = '';
  const countTurn = turnCounter();
  const importer: Importer<'sync'> = {
    canonicalize(given, { containingUrl }) {
      const [url, named] = given.split('?');
      const from = named ? decodeURIComponent(named) : containingUrl ? fileURLToPath(containingUrl) : file;
      const specifier = url.startsWith('file:') ? fileURLToPath(url) : decodeURIComponent(url);
      const found = findStylesheet(specifier, from, project);
      if (!found) lastMissing = specifier;
      return found ? pathToFileURL(found) : null;
    },
    load(url) {
      const path = fileURLToPath(url);
      onRead(path);
      return { contents: withCountedLoops(withImporterNamed(readText(path), path)), syntax: syntaxOf(path) };
    },
  };

  try {
    const { css } = sass.compileString(withCountedLoops(source), {
      functions: { [TURN_FUNCTION]: () => (countTurn(), sass.sassTrue) },
      url: pathToFileURL(file),
      syntax: syntaxOf(file),
      importer,
      importers: [importer],
      charset: false,
      // @nativescript/theme alone gives hundreds of deprecation notices, which an app cannot act on.
      logger: sass.Logger.silent,
    });
    return rulesFor(project).reduce((text, { sassOutput }) => sassOutput?.(text) ?? text, css);
  } catch (error) {
    if (!(error instanceof sass.Exception)) {
      if (error instanceof UserError) throw error;
      // Such as a full stack, from a mixin that includes itself.
      throw new UserError(
        `Sass could not finish this (${messageOf(error).split('\n')[0]}). See that no mixin, function or value grows without end.`,
        { file: relativeToProject(project, file) },
      );
    }
    const { url, start } = error.span;
    const message = error.sassMessage.startsWith("Can't find stylesheet")
      ? describeMissingStylesheet(lastMissing, project)
      : `Sass could not compile this. Fix it: ${error.sassMessage}`;
    throw new UserError(message, {
      file: relativeToProject(project, url ? fileURLToPath(url) : file),
      line: start.line + 1,
    });
  }
}
