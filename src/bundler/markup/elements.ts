/** The elements that markup can use without a namespace. */
import { readFileSync } from 'node:fs';
import { ownFile } from '../paths.ts';

const INDEXES = ['core/ui/index.js', 'core/ui/layouts/index.js'];

let elements: Map<string, string> | undefined;

/** The file that exports each, by its class name. */
export function builtInElements(): Map<string, string> {
  return (elements ??= new Map(
    INDEXES.map(ownFile).flatMap((file) =>
      [...readFileSync(file, 'utf8').matchAll(/^export \{(.*?)\}/gm)]
        .flatMap(([, names]) => names.match(/\b[A-Z]\w*(?=\s*(,|$))/g) ?? [])
        .map((name) => [name, file] as const),
    ),
  ));
}

/** Core reads `<stack-layout>` and `<stackLayout>` as `StackLayout`. */
export function elementClassName(element: string): string {
  return element.replace(/^.*:/, '').replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase());
}
