/** Chooses among the attributes that are for one platform, for a renderer that meets them as it runs. */
import { LOOK } from '../../platform/look/look.ts';

const FOR_PLATFORM = /^(web|android|ios)([:.])(.+)/;

const setForWeb = new WeakMap<object, Set<string>>();

/** Whether to pass over an attribute, because the view has a `web:` one of that name. */
export function yieldsToWeb(view: object, name: string, namespace?: string): boolean {
  if (namespace !== 'web') return setForWeb.get(view)?.has(name) ?? false;
  setForWeb.set(view, (setForWeb.get(view) ?? new Set<string>()).add(name));
  return false;
}

/** The name to set an attribute by, or undefined to pass over it. */
export function attributeFor(view: object, written: string): string | undefined {
  const [, platform, separator, name = written] = FOR_PLATFORM.exec(written) ?? [];
  if (platform && platform !== LOOK && platform !== 'web') return undefined;
  // `ios.position` is a setting of an ActionItem. On any other view, `ios` is a native object that the web lacks.
  if (separator === '.') return Reflect.get(view, platform) ? written : undefined;
  return yieldsToWeb(view, name, platform) ? undefined : name;
}
