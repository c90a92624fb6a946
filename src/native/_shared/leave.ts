/** Hands a URL to another app, as an Intent or `openURL` does. */
import { openLink } from '../../plugins/_shared/device/hand-over.ts';

/** On a device these open nothing. Here they would run as the app. */
const UNSAFE = /^(javascript|data|blob|vbscript):$/;

export function canOpen(url: string): boolean {
  return URL.canParse(url) && !UNSAFE.test(new URL(url).protocol);
}

export function open(url: string): boolean {
  if (canOpen(url)) openLink(url);
  return canOpen(url);
}
