/** The name that the app has on a device's home screen. */
import type { Project } from '../project.ts';
import { AndroidValues } from './android-values.ts';
import { plistValue } from './native-resources.ts';

/** The native build fills these in. */
const PLACEHOLDER = /\$[{(]|^__\w+__$/;

/** Android's strings have quotes and escapes of their own, within XML's. */
function androidName(project: Project): string | undefined {
  return new AndroidValues(project)
    .resolve('@string/app_name')
    ?.replace(/^"(.*)"$/, '$1')
    .replace(/\\(?:u([\da-f]{4})|(['"@?\\]))/gi, (_, code?: string, plain = '') =>
      code ? String.fromCharCode(parseInt(code, 16)) : plain,
    );
}

/** From App_Resources, the look's platform first; else the project's. */
export function displayName(project: Project): string {
  const names = [androidName(project), plistValue(project, 'CFBundleDisplayName')];
  if (project.look === 'ios') names.reverse();
  return names.find((found) => found && !PLACEHOLDER.test(found)) ?? project.name;
}
