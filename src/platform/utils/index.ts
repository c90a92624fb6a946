/** Core's `Utils`. */
import { reportAbsent } from '../absent/report.ts';
import { findAsset } from '../assets/assets.ts';

export * from '@nativescript/core/utils/animation-helpers';
export * from '@nativescript/core/utils/common';
export * from '@nativescript/core/utils/debug';
export * from '@nativescript/core/utils/shared';
export * from '@nativescript/core/utils/types';
export * from '../timer/index.ts';
export * from './constants.ts';
export * from './layout-helper/index.ts';
export * from './native-helper.ts';

/** These ask for memory to be freed, which a browser does by itself and only so. */
export function GC(): void {}
export { GC as queueGC, GC as releaseNativeObject };

export function openUrl(url: string): boolean {
  const address = url.trim();
  // On a device a `javascript:` link opens nothing; here it would run as the app.
  if (!URL.canParse(address) || new URL(address).protocol === 'javascript:') return false;
  // Not `noopener`, which hides whether the browser blocked the window.
  const opened = window.open(address, '_blank');
  if (opened) opened.opener = null;
  return !!opened;
}

export function openUrlAsync(url: string): Promise<boolean> {
  return Promise.resolve(openUrl(url));
}

export function openFile(path: string): boolean {
  const asset = findAsset(path);
  if (asset) return openUrl(new URL(asset.url, location.href).href);
  reportAbsent(
    `Utils.openFile("${path}")`,
    "Only the app's own images and the files in its assets folder can be opened.",
  );
  return false;
}

export function dismissSoftInput(element: Element | null = document.activeElement): void {
  if (element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement) element.blur();
}

export function dismissKeyboard(): void {
  dismissSoftInput();
}

export function copyToClipboard(text: string): void {
  const refuse = (): void =>
    console.error(
      '[nsweb] The browser refused to copy. Serve the app over HTTPS, and copy in answer to a tap.',
    );
  if (navigator.clipboard) navigator.clipboard.writeText(text).catch(refuse);
  else refuse();
}
