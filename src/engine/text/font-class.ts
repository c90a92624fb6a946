/** A class for each way of setting text. The browser then parses a font once, not once for every label. */

const classes = new Map<string, string>();
let sheet: CSSStyleSheet | undefined;

/** `font` is CSS's shorthand without a line height; the lengths are CSS pixels. */
export function fontClass(font: string, lineHeight: number, letterSpacing: number): string {
  const key = `${font}|${lineHeight}|${letterSpacing}`;
  let name = classes.get(key);
  if (name) return name;
  classes.set(key, (name = `ns-font-${classes.size}`));
  if (!sheet) document.adoptedStyleSheets.push((sheet = new CSSStyleSheet()));
  const { style } = sheet.cssRules[sheet.insertRule(`.${name}{}`, sheet.cssRules.length)] as CSSStyleRule;
  // Important, since the text was measured in this font and no widget's stylesheet may change it.
  style.setProperty('font', font.replace('px ', `px/${lineHeight}px `), 'important');
  style.setProperty('letter-spacing', letterSpacing ? `${letterSpacing}px` : 'normal', 'important');
  return name;
}
