/** What a face needs of the picker that holds a time, and how the user's locale writes one. */

export interface TimeSource {
  readonly time: Date;
  readonly minuteInterval: number;
  chooseTime(hour: number, minute: number): void;
}

/** Such as AM and PM. Undefined where the day has 24 hours. */
export function dayHalves(): string[] | undefined {
  const format = new Intl.DateTimeFormat(undefined, { hour: 'numeric' });
  if (!format.resolvedOptions().hour12) return undefined;
  return [0, 12].map(
    (hour) =>
      format.formatToParts(new Date(2000, 0, 1, hour)).find(({ type }) => type === 'dayPeriod')?.value ?? '',
  );
}
