/** Helpers for plugins' hooks. Filters matter: without one, every module of core would call into JavaScript. */
import type { Plugin, Rolldown } from 'vite';

export function escapeRegex(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}

export function exactRegex(text: string): RegExp {
  return new RegExp(`^${escapeRegex(text)}$`);
}

/** A plugin that serves one generated module. */
export function virtualModule(
  id: string,
  source: (this: Rolldown.PluginContext) => string | Promise<string>,
): Plugin {
  const filter = { id: exactRegex(id) };
  return {
    name: `nsweb:${id}`,
    enforce: 'pre',
    resolveId: { filter, handler: () => id },
    load: { filter, handler: source },
  };
}
