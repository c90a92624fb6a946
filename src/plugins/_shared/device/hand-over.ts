/** Hands things to other apps: a link, or what the user wants to share. */
import { encodePart } from '../../../engine/encode-part.ts';
import { sendToSimulation } from '../../../engine/simulation.ts';
import { showToast } from '../toast/toast.ts';
import { download } from './files.ts';

/** A page opens in a new tab. Other schemes open their app, and would leave an empty tab behind. */
export function openLink(url: string): void {
  if (sendToSimulation({ kind: 'link', url })) return;
  const target = /^https?:/i.test(url) ? '_blank' : '_top';
  Object.assign(document.createElement('a'), { href: url, target, rel: 'noopener' }).click();
}

/** Mail programs read a plus as itself, so this is not URLSearchParams. */
export function queryOf(fields: Record<string, string | undefined>): string {
  const pairs = Object.entries(fields).flatMap(([name, value]) =>
    value ? `${name}=${encodePart(value)}` : [],
  );
  return pairs.length > 0 ? `?${pairs.join('&')}` : '';
}

/** Where the browser has no share sheet, files are downloaded and text is copied. Gives false if the user cancels. */
export async function share(data: ShareData): Promise<boolean> {
  const { title, text, url, files = [] } = data;
  if (sendToSimulation({ kind: 'share', title, text, url, files: files.map(({ name }) => name) }))
    return true;
  try {
    if (navigator.canShare?.(data)) return await navigator.share(data).then(() => true);
  } catch (error) {
    if ((error as Error).name === 'AbortError') return false;
  }
  files.forEach(download);
  if (files.length > 0) return true;
  const words = [text, url].filter(Boolean).join(' ');
  const isCopied = await navigator.clipboard?.writeText(words).then(
    () => true,
    () => false,
  );
  showToast({ text: isCopied ? 'Copied to the clipboard' : words });
  return true;
}
