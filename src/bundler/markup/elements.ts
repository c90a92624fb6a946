/** The elements that markup can use without a namespace, and the code that brings them into a bundle. */
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findFile, ownFile } from '../../project/paths.ts';
import { REMOVED_ELEMENTS, removedElementFile } from './removed-elements.ts';

const INDEXES = ['core/ui/index.js', 'core/ui/layouts/index.js'];

let elements: Map<string, string> | undefined;

/** The file that exports each, by its class name. */
function builtInElements(): Map<string, string> {
  return (elements ??= new Map(
    INDEXES.map(ownFile).flatMap((index) =>
      [...readFileSync(index, 'utf8').matchAll(/^export \{(.*?)\} from '(.*?)'/gm)].flatMap(
        ([, names, path]) =>
          (names.match(/\b[A-Z]\w*(?=\s*(,|$))/g) ?? []).map(
            (name) => [name, findFile(join(dirname(index), path), ['.js'])!] as const,
          ),
      ),
    ),
  ));
}

export function elementNames(): string[] {
  return [...builtInElements().keys(), ...REMOVED_ELEMENTS];
}

export function elementFile(className: string): string | undefined {
  return builtInElements().get(className) ?? removedElementFile(className);
}

/** Core reads `<stack-layout>` and `<stackLayout>` as `StackLayout`. */
export function elementClassName(element: string): string {
  return element.replace(/^.*:/, '').replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** A statement that makes known the built-in elements whose tags are in `text`, be it markup or a script. */
export function addElementsIn(text: string): string {
  const names = new Set(
    [...text.matchAll(/(?:<|&lt;)([a-z][\w:-]*)/gi)].map(([, tag]) => elementClassName(tag)),
  );
  const members = [...names].flatMap((name) => {
    const file = elementFile(name);
    return file ? `${name}: require(${JSON.stringify(file)}).${name}` : [];
  });
  return members.length > 0 ? addElements(`{ ${members.join(', ')} }`) : '';
}

/** Puts statements on a script's first line, so that no other line moves. */
export function prependStatements(code: string, statements: string): { code: string; map: null } {
  return { code: code.replace(/^(\s*['"]use strict['"];?)?/, (start) => start + statements), map: null };
}

export function addAllElements(): string {
  return addElements(`require(${JSON.stringify(ownFile(INDEXES[0]))})`);
}

function addElements(source: string): string {
  return `require(${JSON.stringify(ownFile('platform/ui/builder/built-in.js'))}).addElements(${source});`;
}
