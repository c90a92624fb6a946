/** The web member of the plugin's formatting. A native locale is a language tag, and a formatter is a function. */
import { formatDate } from '../../../_shared/date-pattern.ts';

type Formatter = (date: Date) => string;

function formatter(style: Intl.DateTimeFormatOptions): (pattern?: string, locale?: string) => Formatter {
  return (pattern, locale) => (date) =>
    pattern ? formatDate(date, pattern, locale) : date.toLocaleString(locale, style);
}

export const LocalizationUtils = {
  createNativeLocale: (locale?: string): string | undefined => locale?.replaceAll('_', '-') || undefined,
  createNativeDateFormatter: formatter({ dateStyle: 'medium' }),
  createNativeTimeFormatter: formatter({ timeStyle: 'short' }),
  formatDateTime: (format: Formatter, date: Date): string => format(date),
  is24Hours: (format: Formatter): boolean => format(new Date(0, 0, 1, 23)).includes('23'),
};
