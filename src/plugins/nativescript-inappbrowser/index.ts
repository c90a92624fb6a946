/** The web implementation of nativescript-inappbrowser. */
import { openLink } from '../_shared/device/hand-over.ts';
import { ignoredObject } from '../_shared/ignored.ts';
import { returnAddress, visit } from '../_shared/sign-in/popup.ts';

export const InAppBrowser = ignoredObject('Closing or warming up nativescript-inappbrowser', {
  isAvailable: async () => true,
  /** The app's own scheme gives way to the page to which a popup can return, and is put back in the answer. */
  async openAuth(url: string, redirectUrl: string): Promise<{ type: string; url?: string }> {
    const own = encodeURIComponent(returnAddress());
    const returned = await visit(
      url.replaceAll(encodeURIComponent(redirectUrl), own).replaceAll(redirectUrl, own),
    );
    return returned
      ? { type: 'success', url: returned.replace(returnAddress(), () => redirectUrl) }
      : { type: 'cancel' };
  },
  async open(url: string): Promise<{ type: string }> {
    if (!/^https?:/i.test(url)) throw new Error(`"${url}" is not a web address. Start it with https://.`);
    openLink(url);
    return { type: 'dismiss' };
  },
});
export default InAppBrowser;
