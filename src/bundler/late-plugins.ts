/** Lets plugins be made once Vite has said where the app is, though it wants its list of plugins before that. */
import { type ConfigEnv, mergeConfig, type Plugin, type UserConfig } from 'vite';

type Hook = (...args: never[]) => unknown;

/** Vite takes these from its own list alone, so they are passed on from there. */
const WHOLE_APP_HOOKS = ['config', 'configResolved', 'configureServer', 'transformIndexHtml'] as const;

/** `make` runs again whenever the server restarts. Its plugins give these hooks as plain functions. */
export function latePlugins(make: (user: UserConfig, env: ConfigEnv) => Promise<Plugin[]>): Plugin[] {
  let plugins: Plugin[] = [];

  async function callAll(
    self: unknown,
    hook: (typeof WHOLE_APP_HOOKS)[number],
    args: unknown[],
  ): Promise<unknown[]> {
    const results = [];
    for (const plugin of plugins)
      if (plugin[hook]) results.push(await Reflect.apply(plugin[hook] as Hook, self, args));
    return results.filter(Boolean);
  }

  const placeFor = (enforce: Plugin['enforce']): Plugin => ({
    name: `nsweb:${enforce ?? 'normal'}`,
    enforce,
    applyToEnvironment: () =>
      plugins
        .filter((plugin) => plugin.enforce === enforce)
        .map((plugin) => ({
          ...plugin,
          ...Object.fromEntries(WHOLE_APP_HOOKS.map((hook) => [hook, undefined])),
        })),
  });

  const first: Plugin = {
    ...placeFor('pre'),
    name: 'nsweb',
    async config(user, env) {
      plugins = (await make(user, env)).filter(({ apply }) => !apply || apply === env.command);
      const parts = (await callAll(this, 'config', [user, env])) as UserConfig[];
      return parts.reduce((whole, part) => mergeConfig(whole, part), {});
    },
    async configResolved(config) {
      await callAll(this, 'configResolved', [config]);
    },
    async configureServer(server) {
      await callAll(this, 'configureServer', [server]);
    },
    async transformIndexHtml(...args) {
      return (await callAll(this, 'transformIndexHtml', args)).flat() as [];
    },
  };
  return [first, placeFor(undefined), placeFor('post')];
}
