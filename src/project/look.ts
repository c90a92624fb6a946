/** The two looks, and which platform variant of a file each one chooses. */
import type { Target } from './platform.ts';
import { UserError } from './user-error.ts';

export type Look = 'android' | 'ios';
/** Whose widgets are drawn: a device's, or nsweb's own in either look. */
export type Drawing = Look | 'classic';

const SCRIPT_EXTENSIONS = ['.ts', '.js', '.mjs', '.cjs', '.tsx', '.jsx'];
const PLATFORM_SUFFIX = /\.(web|tns|android|ios|visionos)(?=(?:\.(?:land|port|min[WH]+\d+))*\.\w+$)/;

export function parseLook(value: string | undefined): Look | undefined {
  if (value === undefined || value === 'android' || value === 'ios') return value;
  throw new UserError(`There is no look "${value}". Use android or ios.`);
}

export function drawingOf({ look, settings }: { look: Look; settings: { drawing?: string } }): Drawing {
  return settings.drawing === 'classic' ? 'classic' : look;
}

/**
 * Best first. On the web, plain code beats the look's, which is likely to call native APIs; markup and styles cannot. An app that
 * shares its code with a website has its own in `.tns` files, and the website's in the others.
 */
export function suffixesFor(kind: 'script' | 'other', { look, platform }: Target): string[] {
  return kind === 'script' && platform === 'web'
    ? ['.tns', '.web', '', `.${look}`]
    : ['.web', `.${look}`, '.tns', ''];
}

export function scriptEndings(target: Target): string[] {
  return suffixesFor('script', target).flatMap((suffix) =>
    SCRIPT_EXTENSIONS.map((extension) => suffix + extension),
  );
}

function isScript(file: string): boolean {
  return SCRIPT_EXTENSIONS.some((extension) => file.endsWith(extension));
}

/** The names that a file may have in this look, the best first. */
export function variantsOf(file: string, target: Target): string[] {
  const suffixes = suffixesFor(isScript(file) ? 'script' : 'other', target);
  return suffixes.map((suffix) => file.replace(/(?=\.\w+$)/, suffix));
}

/** The best variant of each file, keyed by its name without the platform suffix. */
export function chooseVariants(files: string[], target: Target): Map<string, string> {
  const rankOf = (file: string): number =>
    suffixesFor(isScript(file) ? 'script' : 'other', target).indexOf(PLATFORM_SUFFIX.exec(file)?.[0] ?? '');
  const chosen = new Map<string, string>();
  for (const file of files.filter((file) => rankOf(file) >= 0)) {
    const name = file.replace(PLATFORM_SUFFIX, '');
    const rival = chosen.get(name);
    if (!rival || rankOf(file) < rankOf(rival)) chosen.set(name, file);
  }
  return chosen;
}
