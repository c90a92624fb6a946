/** Refuses a framework of a version that cannot run. */
import type { AppPackage } from '../../../project/packages.ts';
import { UserError } from '../../../project/user-error.ts';
import { installedVersion } from '../../../project/versions.ts';

/** The installed major version, if it is from `oldest` to `newest`. */
export function checkedMajor(app: AppPackage, name: string, oldest: number, newest: number): number {
  const { major } = installedVersion(app, name);
  if (major >= oldest && major <= newest) return major;
  const range = oldest === newest ? `version ${oldest}` : `versions ${oldest} to ${newest}`;
  throw new UserError(
    `This app has ${name} ${major}, and nsweb runs ${range}. Run "npm install ${name}@${newest}" in ${app.root}.`,
  );
}
