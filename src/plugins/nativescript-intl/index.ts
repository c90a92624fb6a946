/** The web implementation of nativescript-intl, which stood in for the `Intl` that devices lacked. */
import { formatDate } from '../_shared/date-pattern.ts';

export const NUMERIC = 'numeric';
export const LONG = 'long';
export const SHORT = 'short';
export const TWODIGIT = '2-digit';
export const FULL = 'full';

/** Devices write `en_US`. */
function tagOf(locale?: string | null): string | undefined {
  return locale?.replace('_', '-') || undefined;
}

export class DateTimeFormat {
  constructor(
    private readonly locale?: string,
    private readonly options?: Intl.DateTimeFormatOptions,
    private readonly pattern?: string,
  ) {}

  format(date = new Date()): string {
    const locale = tagOf(this.locale);
    return this.pattern
      ? formatDate(date, this.pattern, locale)
      : new Intl.DateTimeFormat(locale, this.options ?? undefined).format(date);
  }
}

export class NumberFormat {
  constructor(
    private readonly locale?: string,
    private readonly options?: Intl.NumberFormatOptions,
    private readonly pattern?: string,
  ) {}

  format(value: number): string {
    const [whole, fraction = ''] = this.pattern?.replace(/;.*|[^#0,.]/g, '').split('.') ?? [];
    const zeros = (digits: string): number => digits.replace(/[^0]/g, '').length;
    const digits = whole !== undefined && {
      useGrouping: whole.includes(','),
      minimumIntegerDigits: zeros(whole) || 1,
      minimumFractionDigits: zeros(fraction),
      maximumFractionDigits: fraction.length,
    };
    return new Intl.NumberFormat(tagOf(this.locale), { ...this.options, ...digits }).format(value);
  }
}
