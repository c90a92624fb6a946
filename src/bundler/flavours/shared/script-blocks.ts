/** Finds the scripts of a component that holds them among its markup. */

const NOT_SCRIPT_BLOCK = /(?:^|<\/script>)[^]*?(?:<script\b(?:"[^"]*"|[^>"])*>|$(?![^]))/g;

/** Spaces in place of the text, so that nothing after it moves. */
export function blank(text: string): string {
  return text.replace(/[^\n]/g, ' ');
}

export function scriptIn(source: string): string {
  return source.replace(NOT_SCRIPT_BLOCK, blank);
}
