/** The name that the app has on a device's home screen. */
import { globSync } from 'tinyglobby';
import type { Project } from '../project.ts';
import { readText } from '../read-text.ts';

const PLACES = {
  android: ['Android/**/values/strings.xml', /<string\s+name="app_name"[^>]*>([^<]+)</],
  ios: ['iOS/Info.plist', /<key>CFBundleDisplayName<\/key>\s*<string>([^<]+)</],
} as const;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
/** The native build fills these in. */
const PLACEHOLDER = /\$[{(]|^@\w+\/|^__\w+__$/;

function decode(text: string): string {
  return text
    .trim()
    .replace(/^"(.*)"$/, '$1')
    .replace(/\\(?:u([\da-f]{4})|(['"@?\\]))/gi, (_, code?: string, plain = '') =>
      code ? String.fromCharCode(parseInt(code, 16)) : plain,
    )
    .replace(/&(?:#(x?[\da-f]{1,5})|(\w+));/gi, (whole, code?: string, name = '') =>
      code ? String.fromCodePoint(Number(`0${code}`) || 0xfffd) : (ENTITIES[name] ?? whole),
    );
}

function textOf(file: string): string {
  try {
    return readText(file);
  } catch {
    // Such as a binary property list. Another place, or the project, has a name too.
    return '';
  }
}

/** From App_Resources, the look's platform first; else the project's. */
export function displayName({ resourcesDir, look, name }: Project): string {
  const places = look === 'ios' ? [PLACES.ios, PLACES.android] : [PLACES.android, PLACES.ios];
  const names = places.flatMap(([pattern, entry]) =>
    globSync(pattern, { cwd: resourcesDir, absolute: true }).map((file) =>
      decode(entry.exec(textOf(file).replace(/<!--[^]*?-->/g, ''))?.[1] ?? ''),
    ),
  );
  return names.find((found) => found && !PLACEHOLDER.test(found)) ?? name;
}
