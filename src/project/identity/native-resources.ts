/** Reads the XML files of App_Resources: Android's resources, property lists and storyboards. */
import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { globSync } from 'tinyglobby';
import type { Project } from '../project.ts';
import { readText } from '../read-text.ts';

export type { XmlElement };
export type Resources = Pick<Project, 'resourcesDir'>;

const BINARY_PLIST = 'bplist';
const warned = new Set<string>();

export function findFiles({ resourcesDir }: Resources, pattern: string): string[] {
  return globSync(pattern, { cwd: resourcesDir, absolute: true }).sort();
}

/** The root element. A file that cannot be read is named in a warning, and the app starts without it. */
export function readXml(file: string): XmlElement | undefined {
  try {
    if (readFileSync(file).toString('latin1', 0, BINARY_PLIST.length) === BINARY_PLIST)
      throw new Error('It is a binary property list. Save it as XML');
    const text = readText(file).trimStart();
    return (text && parseXml(text, { ignoreUndefinedEntities: true }).root) || undefined;
  } catch (error) {
    const cause = (error as Error).message.split('\n')[0].replace(/\.$/, '');
    const warning = `${relative('.', file)} cannot be read, so its names, colours and styles are left out. ${cause}.`;
    if (!warned.has(warning)) console.warn(warning);
    warned.add(warning);
    return undefined;
  }
}

export function childrenOf(element: XmlElement | undefined): XmlElement[] {
  return element?.children.filter((child) => child instanceof XmlElement) ?? [];
}

/** The element and all that it holds, in the order of the file. */
export function treeOf(element: XmlElement | undefined): XmlElement[] {
  return element ? [element, ...childrenOf(element).flatMap(treeOf)] : [];
}

/** Every element of every file that matches. */
export function readElements(resources: Resources, pattern: string): XmlElement[] {
  return findFiles(resources, pattern).flatMap((file) => treeOf(readXml(file)));
}

/** The text that Info.plist gives for a key. */
export function plistValue(resources: Resources, key: string): string | undefined {
  const elements = readElements(resources, 'iOS/Info.plist');
  const at = elements.findIndex(({ name, text }) => name === 'key' && text.trim() === key);
  return at >= 0 && elements[at + 1]?.name === 'string' ? elements[at + 1].text.trim() : undefined;
}
