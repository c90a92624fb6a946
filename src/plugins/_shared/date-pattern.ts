/** Formats a date by a pattern such as `EEE, d MMM yyyy`, which Android and iOS both understand. */

export function formatDate(date: Date, pattern: string, locale?: string): string {
  const part = (options: Intl.DateTimeFormatOptions, type = Object.keys(options)[0]): string =>
    new Intl.DateTimeFormat(locale, options).formatToParts(date).find((each) => each.type === type)?.value ??
    '';
  return pattern.replace(/'([^']*)'|([a-z])\2*/gi, (run, quoted?: string, letter = '') => {
    if (quoted !== undefined) return quoted || "'";
    const digits = (value: number): string => String(value).padStart(run.length, '0');
    const width = run.length > 3 ? 'long' : 'short';
    const month = (): string => (run.length > 2 ? part({ month: width }) : digits(date.getMonth() + 1));
    const year = (): string => digits(run.length === 2 ? date.getFullYear() % 100 : date.getFullYear());
    const fields: Record<string, () => string> = {
      y: year,
      Y: year,
      M: month,
      L: month,
      d: () => digits(date.getDate()),
      E: () => part({ weekday: width }),
      H: () => digits(date.getHours()),
      h: () => digits(date.getHours() % 12 || 12),
      m: () => digits(date.getMinutes()),
      s: () => digits(date.getSeconds()),
      S: () => digits(date.getMilliseconds()),
      a: () => part({ hour: 'numeric', hour12: true }, 'dayPeriod'),
      G: () => part({ era: width }),
      z: () => part({ timeZoneName: width }),
    };
    return fields[letter]?.() ?? run;
  });
}
