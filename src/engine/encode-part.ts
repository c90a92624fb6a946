/** Text as part of an address. `encodeURIComponent` throws for half an emoji, which text that was cut short can end in. */
export function encodePart(text: unknown): string {
  return encodeURIComponent(String(text).toWellFormed());
}
