/** Writes a page as an address and reads it back, by the pages and parameters that the setting `urls` lists. */

export type ListedPages = NonNullable<Extract<typeof __NSWEB_SETTINGS__.urls, object>['pages']>;

const CONVERTERS = {
  string: (text: string) => text,
  number: (text: string) => (text.trim() && Number.isFinite(Number(text)) ? Number(text) : undefined),
  boolean: (text: string) => (text === 'true' || text === 'false' ? text === 'true' : undefined),
};

function parametersOf(pages: ListedPages, name: string): [string, keyof typeof CONVERTERS][] | undefined {
  if (!Object.hasOwn(pages, name)) return undefined;
  const listed = pages[name];
  return Array.isArray(listed) ? listed.map((key) => [key, 'string']) : Object.entries(listed);
}

export function addressOf(pages: ListedPages, name: string, context: unknown): string {
  const query = new URLSearchParams();
  for (const [key] of parametersOf(pages, name) ?? []) {
    const value = (context as Record<string, unknown> | undefined)?.[key];
    if (Object.hasOwn(CONVERTERS, typeof value)) query.set(key, String(value));
  }
  return `/${name.split('/').map(encodeURIComponent).join('/')}${query.size > 0 ? `?${query}` : ''}`;
}

/** Undefined unless the address names a listed page. */
export function linkedPage(
  pages: ListedPages,
  address: string,
): { name: string; context: object } | undefined {
  const [path] = address.split('?');
  const name = Object.keys(pages).find((listed) => addressOf({}, listed, undefined) === path);
  if (name === undefined) return undefined;
  const query = new URLSearchParams(address.slice(path.length));
  const given = parametersOf(pages, name)!.map(([key, type]) => [
    key,
    query.has(key) ? CONVERTERS[type](query.get(key)!) : undefined,
  ]);
  return { name, context: Object.fromEntries(given.filter(([, value]) => value !== undefined)) as object };
}
