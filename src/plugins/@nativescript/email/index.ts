/** The web implementation of @nativescript/email: a `mailto:` link. */
import { encodePart } from '../../../engine/encode-part.ts';
import { openLink, queryOf } from '../../_shared/device/hand-over.ts';
import { unhonoured } from '../../_shared/unhonoured.ts';

type Mail = Partial<Record<'subject' | 'body', string> & Record<'to' | 'cc' | 'bcc', string[]>> & {
  attachments?: unknown[];
};

/** The plugin takes a body with a tag in it for HTML. A `mailto:` link carries only text. */
function plainText(body: string): string {
  if (!/<\/?[a-z][^>@]*>/i.test(body)) return body;
  unhonoured('HTML in a mail', 'The mail opens with its text alone.');
  const withBreaks = body.replace(/<(br\s*\/?|\/(p|div|li|h\d))>/gi, '$&\n');
  return new DOMParser().parseFromString(withBreaks, 'text/html').body.textContent.trim();
}

export async function available(): Promise<boolean> {
  return true;
}

export async function compose({ to = [], cc, bcc, subject, body, attachments }: Mail = {}): Promise<boolean> {
  if (attachments?.length) unhonoured('An attachment to a mail', 'The mail opens without it.');
  const recipients = encodePart(to).replace(/%40|%2C/g, decodeURIComponent);
  openLink(
    `mailto:${recipients}${queryOf({ cc: cc?.toString(), bcc: bcc?.toString(), subject, body: body && plainText(body) })}`,
  );
  return true;
}
