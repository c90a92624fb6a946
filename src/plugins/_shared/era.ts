/** Tells which release of a plugin the app was written for. */
import majors from 'nsweb:app/plugins';

/** Whether the app lists the package: in any release, or in one before that major version. */
export function declares(name: string, before = Infinity): boolean {
  return (majors[name] ?? Infinity) < before;
}
