/** Keeps text from being read as HTML or SVG, or as one of Vite's `%VARIABLES%`. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]|%(?=[A-Z_]{3})/g, (character) => `&#${character.charCodeAt(0)};`);
}
