/** Reads the XML files of App_Resources, as far as a site needs them. */
import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import type { Project } from '../project.ts';

/** The text of every file that matches, without comments. */
export function readResources({ resourcesDir }: Project, pattern: string): string {
  return globSync(pattern, { cwd: resourcesDir, absolute: true })
    .sort()
    .map((file) => readFileSync(file, 'utf8').replace(/<!--[^]*?-->/g, ''))
    .join('\n');
}

/** A style of Android's, then each of the app's own that it extends. */
export function androidStyles(project: Project, name: string): { parent?: string; items: string }[] {
  const xml = readResources(project, 'Android/**/values/*.xml');
  const styles = new Map(
    [...xml.matchAll(/<style\s([^>]*?)(?:\/>|>([^]*?)<\/style>)/g)].map(([, attributes, items = '']) => [
      /\bname="([^"]*)"/.exec(attributes)?.[1],
      { parent: /\bparent="(?:@style\/)?([^"]*)"/.exec(attributes)?.[1], items },
    ]),
  );
  const chain: ReturnType<typeof androidStyles> = [];
  for (let style = styles.get(name); style && !chain.includes(style); style = styles.get(style.parent))
    chain.push(style);
  return chain;
}

/** A colour such as `@color/ns_primary` or `#ff3080c0`, as `#rrggbb`. */
export function androidColor(project: Project, reference: string | undefined): string | undefined {
  const name = /^@color\/(\w+)$/.exec(reference ?? '')?.[1];
  const defined = new RegExp(`<color\\s+name="${name}"\\s*>\\s*([^<\\s]+)`);
  const value = name ? defined.exec(readResources(project, 'Android/**/values/*.xml'))?.[1] : reference;
  const digits = /^#(?:[\da-f]{2})?([\da-f]{6})$|^#[\da-f]?([\da-f]{3})$/i.exec(value ?? '');
  return digits ? `#${digits[1] ?? digits[2]}` : undefined;
}
