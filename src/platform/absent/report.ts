/** Says, once each, what an app used that has no web form. */

export interface Absence {
  name: string;
  message: string;
}

const reported = new Map<string, Absence>();

export function reportAbsent(
  name: string,
  remedy = 'Guard the code with `if (!__WEB__)`, or give it a .web file.',
): Absence {
  let absence = reported.get(name);
  if (!absence) {
    absence = { name, message: `${name} has no web form. ${remedy}` };
    reported.set(name, absence);
    console.warn(`[nsweb] ${absence.message}`);
  }
  return absence;
}

export function absences(): Absence[] {
  return [...reported.values()];
}
