/** The guard that the bundler puts around each use of Android's or iOS's own APIs. */
import { isAbsent, reportedApi } from './api.ts';
import { reportAbsent } from './report.ts';

/** Gives `value` if it is there, with `method` if one is named. Otherwise it reports the use, and gives a stand-in. */
export function guardNative(value: unknown, name: string, place: string, method?: string): unknown {
  const isThere = value !== undefined && value !== null && !isAbsent(value);
  if (isThere && (method === undefined || method in Object(value))) return value;
  return reportedApi(name, reportAbsent(name, undefined, place).message);
}
