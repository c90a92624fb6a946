/** The web implementation of @nativescript/social-share. */
import type { File as AppFile, ImageSource } from '@nativescript/core';
import { fromBase64 } from '../../../platform/image-source/picture.ts';
import { fileAt } from '../../_shared/device/files.ts';
import { openLink, queryOf, share } from '../../_shared/device/hand-over.ts';

interface ImageOptions {
  subject?: string;
  caption?: string;
  fileFormat?: 'png' | 'jpg';
}

export async function shareImage(
  image: ImageSource,
  subject?: string | ImageOptions,
  caption?: string,
): Promise<void> {
  const options = typeof subject === 'object' && subject ? subject : { subject, caption };
  const format = (options as ImageOptions).fileFormat === 'png' ? 'png' : 'jpeg';
  const bytes = fromBase64(await image.toBase64StringAsync(format));
  await share({
    title: options.subject,
    text: options.caption,
    files: [new File([bytes], `image.${format}`, { type: `image/${format}` })],
  });
}

export function shareText(text: string, title?: string): void {
  void share({ text, title });
}

export function sharePdf(pdf: AppFile, title?: string, text?: string): void {
  void share({ title, text, files: [fileAt(pdf.path, 'application/pdf')] });
}

export function shareUrl(url: string, text?: string, title?: string): void {
  void share({ url, text, title });
}

export async function shareViaTwitter(text?: string, url?: string): Promise<void> {
  openLink(`https://twitter.com/intent/tweet${queryOf({ text, url })}`);
}

export async function shareViaFacebook(text?: string, url?: string): Promise<void> {
  openLink(`https://www.facebook.com/sharer/sharer.php${queryOf({ u: url, quote: text })}`);
}
