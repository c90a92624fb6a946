/** Applies `text-transform` to the text itself, so that what is measured is what is drawn. */
import type { CoreTypes } from '@nativescript/core';

export function getTransformedText(text: string, transform: CoreTypes.TextTransformType): string {
  if (typeof text !== 'string') return '';
  if (transform === 'uppercase') return text.toLocaleUpperCase();
  if (transform === 'lowercase') return text.toLocaleLowerCase();
  if (transform === 'capitalize')
    return text.toLocaleLowerCase().replace(/(?<=^|\s)\p{L}/gu, (letter) => letter.toLocaleUpperCase());
  return text;
}
