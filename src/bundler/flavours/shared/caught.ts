/** Has a framework tell nsweb of each error that it catches and only logs. */
import type { Patch } from '../../patches/patch.ts';
import { ownFile } from '../../../project/paths.ts';

export const REPORT_CAUGHT = `require(${JSON.stringify(ownFile('platform/application/caught.js'))}).reportCaught`;

/** `find` is the statement that logs, and `error` the variable that holds the error there. */
export function caughtPatch(file: Patch['file'], find: RegExp, error: string): Patch {
  return {
    file,
    why: 'An error that the framework catches fails a test.',
    find,
    replace: `{ $& ${REPORT_CAUGHT}(${error}); }`,
  };
}
