/** Says, once each, what an app used that has no web implementation. */

export interface Absence {
  name: string;
  message: string;
}

const reported = new Map<string, Absence>();
let listener: (() => void) | undefined;

export function reportAbsent(
  name: string,
  remedy = __NSWEB_PLATFORM__ === 'web'
    ? 'Guard the code with `if (isAndroid)` or `if (isIOS)`, or give it a .web file.'
    : 'If the app needs it, give the code a .web file.',
  /** As `file:line`. */
  place?: string,
): Absence {
  const subject = place ? `${place}: ${name}` : name;
  let absence = reported.get(subject);
  if (!absence) {
    absence = { name, message: `${subject} has no web implementation. ${remedy}` };
    reported.set(subject, absence);
    console.warn(`[nsweb] ${absence.message}`);
    if (__DEV__) listener?.();
  }
  return absence;
}

/** For development's list of them. */
export function onAbsent(callback: () => void): void {
  listener = callback;
}

export function absences(): Absence[] {
  return [...reported.values()];
}
