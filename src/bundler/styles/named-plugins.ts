/** Reads a PostCSS configuration that lists plugins by name, which webpack's loader allows and PostCSS's does not. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { AcceptedPlugin } from 'postcss';
import { isFile } from '../../project/paths.ts';
import type { Project } from '../../project/project.ts';

type Entry = string | [name: string, options?: object] | AcceptedPlugin;
type Creator = (options?: object) => AcceptedPlugin;

/** Undefined for any other configuration. As in that loader, a plugin in `addedLater` loses its entry here. */
export function namedPlugins({ root }: Project, addedLater: string[]): AcceptedPlugin[] | undefined {
  const file = ['js', 'cjs'].map((ending) => join(root, `postcss.config.${ending}`)).find(isFile);
  if (!file) return undefined;
  const load = createRequire(file);
  const config = load(file) as { plugins?: Entry[]; default?: { plugins?: Entry[] } };
  const { plugins } = config.default ?? config;
  if (!Array.isArray(plugins)) return undefined;
  return plugins.filter(Boolean).flatMap((entry) => {
    if (typeof entry !== 'string' && !Array.isArray(entry)) return entry;
    const [name, options] = typeof entry === 'string' ? [entry] : entry;
    if (addedLater.includes(name)) return [];
    const module = load(name) as Creator & { default?: Creator };
    return (module.default ?? module)(options);
  });
}
