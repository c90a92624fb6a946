/** The guards that the bundler puts around each use of Android's or iOS's own APIs, and each loop that may wait on one. */
import { isAbsent, reportedApi, useCount } from './api.ts';
import { reportAbsent } from './report.ts';

/** A loop that has used a stub on every one of so many turns is waiting for an answer that will not come. */
const MAX_TURNS = 10_000;

const loops = new Map<string, { uses: number; turns: number }>();

/** Gives `value` if it is there, with `method` if one is named. Otherwise it reports the use, and gives a stub. */
export function guardNative(
  value: unknown,
  name: string,
  place: string,
  method?: string,
  remedy?: string,
): unknown {
  const isThere = value !== undefined && value !== null && !isAbsent(value);
  if (isThere && (method === undefined || method in Object(value))) return value;
  return reportedApi(name, reportAbsent(name, remedy, place).message);
}

/** A loop's test, made false if a stub had a say in it. `usesBefore` is the count from just before the test. */
export function guardLoop(usesBefore: number, test: unknown, id: string): unknown {
  const uses = useCount();
  if (uses === 0) return test;
  const last = loops.get(id);
  const turns = last && last.uses !== uses ? last.turns + 1 : 0;
  const goesOn = test && uses === usesBefore && !isAbsent(test) && turns < MAX_TURNS;
  if (goesOn) loops.set(id, { uses, turns });
  else loops.delete(id);
  return goesOn;
}
