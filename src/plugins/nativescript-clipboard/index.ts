/** The web implementation of nativescript-clipboard. */

let lastText = '';

export async function setText(text: string): Promise<void> {
  await navigator.clipboard.writeText((lastText = String(text)));
}

export function setTextSync(text: string): void {
  setText(text).catch((error: Error) => console.warn(`[nsweb] The text was not copied: ${error.message}`));
}

export async function getText(): Promise<string> {
  return (lastText = await navigator.clipboard.readText());
}

export function getTextSync(): string {
  return lastText;
}
