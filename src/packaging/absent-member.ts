/** Writes the stub for a pair of core's that has no web member: it imports cleanly and reports its use. */
import { pathToPlatform } from './apply-patches.ts';

const OWN_EXPORT = /^export (?:async )?(?:class|function|const|let|var) (\w+)|^export \{ (\w+) \};/gm;
const SHARED_EXPORTS = /^export (\*|\{.*\}) from '[^']+';/gm;

/** `ui/date-picker/index.js` holds the view `DatePicker`. */
function viewNameOf(file: string): string | undefined {
  const folder = /^ui\/(?:layouts\/)?([\w-]+)\/index\.js$/.exec(file)?.[1];
  if (folder === 'animation' || folder === 'transition') return undefined;
  return folder?.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
}

/** The iOS member is read for the names that it exports, and for nothing else. */
export function absentMember(file: string, iosSource: string): string {
  const view = viewNameOf(file);
  const names = new Set([...iosSource.matchAll(OWN_EXPORT)].map((match) => match[1] ?? match[2]));
  const isView = (name: string): boolean => name === view || name === `${view}Item`;
  return [
    ...(iosSource.match(SHARED_EXPORTS) ?? []),
    `import { absentApi } from '${pathToPlatform(file, 'absent/api')}';`,
    [...names].some(isView) ? `import { absentView } from '${pathToPlatform(file, 'absent/view')}';` : '',
    ...[...names].map(
      (name) =>
        `export const ${name} = /* @__PURE__ */ ${isView(name) ? 'absentView' : 'absentApi'}('${name}');`,
    ),
  ].join('\n');
}
