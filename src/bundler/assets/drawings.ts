/** The images that nsweb draws for an app: its vector drawables, and the system images that it names. */
import { basename } from 'node:path';
import { globSync } from 'tinyglobby';
import type { Project } from '../../project/project.ts';
import { readText } from '../../project/read-text.ts';
import { sourceFiles } from '../../project/source-files.ts';
import { textPatterns } from '../flavours/flavour.ts';
import { FLAVOURS } from '../flavours/index.ts';
import { drawSymbol } from './symbols.ts';
import { type Drawing, drawingOf } from './vector-drawable.ts';

const SYMBOL = /(?:sys:\/\/|fromSystemImage(?:Sync)?\(\s*['"])([\w.]+)/g;

/** By the name that the app uses, such as `res://ic_add` or `sys://plus`. */
export function drawingsOf(project: Project): Map<string, Drawing> {
  const inResources = (pattern: string): string[] =>
    globSync(`Android/**/${pattern}`, { cwd: project.resourcesDir, absolute: true }).sort();
  const colors = Object.fromEntries(
    inResources('values/*.xml').flatMap((file) =>
      [...readText(file).matchAll(/<color\s+name="(\w+)"\s*>\s*(#\w+)/g)].map(([, name, color]) => [
        name,
        color,
      ]),
    ),
  );
  const symbols = sourceFiles(project, textPatterns(FLAVOURS[project.flavour])).flatMap((path) =>
    [...readText(`${project.sourceDir}/${path}`).matchAll(SYMBOL)].map(([, name]) => name),
  );
  const drawings = [
    ...inResources('drawable{,-anydpi*,-nodpi,-v*}/*.xml').map(
      (file) => [`res://${basename(file, '.xml')}`, drawingOf(readText(file), colors)] as const,
    ),
    ...[...new Set(symbols)].map((name) => [`sys://${name}`, drawSymbol(name)] as const),
  ];
  return new Map(drawings.flatMap(([name, drawing]) => (drawing ? [[name, drawing]] : [])));
}
