/** The web implementation of nativescript-inappbrowser. */
import { openLink } from '../_shared/device/hand-over.ts';
import { ignoredObject, refusedCall } from '../_shared/ignored.ts';

export const InAppBrowser = ignoredObject('Closing or warming up nativescript-inappbrowser', {
  isAvailable: async () => true,
  openAuth: refusedCall('InAppBrowser.openAuth'),
  async open(url: string): Promise<{ type: string }> {
    if (!/^https?:/i.test(url)) throw new Error(`"${url}" is not a web address. Start it with https://.`);
    openLink(url);
    return { type: 'dismiss' };
  },
});
export default InAppBrowser;
