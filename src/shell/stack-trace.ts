/** Turns the places in a stack trace from the bundle's into the app's own. */
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';

/** The bundle's source maps name files from its folder, `platforms/web/assets` unless Vite is told otherwise. */
declare const __NSWEB_MAP_PREFIX__: string;

/** The end of a line of a trace, in every browser: an address, a line and a column. */
const PLACE = /(https?:\/\/\S+):(\d+):(\d+)\)?$/;
const CALLER = /^\s*at (?:async )?(.*?) \(|^(.*?)@http/;

export interface Call {
  /** Empty for a function with no name. */
  name: string;
  /** As `file:line:column`, from the project's folder. */
  place: string;
  /** Neither a package's nor nsweb's. */
  isOwn: boolean;
  /** The text of the line. */
  code?: string;
}

const maps = new Map<string, Promise<TraceMap | undefined>>();

async function loadMap(script: string): Promise<TraceMap | undefined> {
  if (new URL(script).origin !== location.origin) return undefined;
  const source = await (await fetch(script)).text();
  const address = /\/\/# sourceMappingURL=(\S+)\s*$/.exec(source)?.[1];
  return address ? new TraceMap(await (await fetch(new URL(address, script))).text()) : undefined;
}

async function locate(text: string): Promise<Call[]> {
  const [, script, line, column] = PLACE.exec(text) ?? [];
  if (!script) return [];
  const name = CALLER.exec(text)?.slice(1).join('') ?? '';
  if (!maps.has(script))
    maps.set(
      script,
      loadMap(script).catch(() => undefined),
    );
  const map = await maps.get(script);
  const found = map && originalPositionFor(map, { line: Number(line), column: Number(column) - 1 });
  if (!map || !found?.source) return [{ name, place: `${script}:${line}:${column}`, isOwn: false }];

  const path = found.source.replace(/\?.*/, '');
  const file = path.startsWith(__NSWEB_MAP_PREFIX__) ? path.slice(__NSWEB_MAP_PREFIX__.length) : path;
  const inNsweb =
    /(?:^|\/)dist\/((?:core|engine|flavours|kit|legacy|native|platform|plugins|shell)\/.*)/.exec(file);
  return [
    {
      name,
      place: `${inNsweb ? `nsweb/${inNsweb[1]}` : file}:${found.line}:${found.column + 1}`,
      isOwn: !inNsweb && !/node_modules|@nsweb/.test(file),
      code: map.sourcesContent?.[map.resolvedSources.indexOf(found.source)]?.split('\n')[found.line - 1],
    },
  ];
}

/** The calls of the first cause, since nsweb wraps an app's error to name its page. */
export async function callsOf(error: unknown): Promise<Call[]> {
  let first = error;
  const seen = new Set<unknown>();
  while (first instanceof Error && first.cause instanceof Error && !seen.has(first)) {
    seen.add(first);
    first = first.cause;
  }
  const lines = first instanceof Error ? (first.stack?.split('\n') ?? []) : [];
  return (await Promise.all(lines.map(locate))).flat();
}

export function describeCall({ name, place }: Call): string {
  return name ? `at ${name} (${place})` : `at ${place}`;
}
