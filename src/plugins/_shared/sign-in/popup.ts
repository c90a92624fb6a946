/** The one way to sign in with another site: its page opens in a popup, and returns to sign-in.html, which the bundler adds. */
import { randomId } from '../random-id.ts';

const WATCH_MS = 500;

/** What the provider must allow as a redirect URI. */
export function returnAddress(): string {
  return new URL('sign-in.html', document.baseURI).href;
}

/** The fields of an address's query and of its fragment. */
export function fieldsIn(address: string): Record<string, string | undefined> {
  const { search, hash } = new URL(address);
  return Object.fromEntries([...new URLSearchParams(search), ...new URLSearchParams(hash.slice(1))]);
}

/**
 * Gives the address to which the popup returned, or undefined if the user closed it. The popup opens at once, while the
 * tap still counts, so the address to show may come later. An answer with another `state` than that address's is passed over.
 */
export async function visit(address: string | Promise<string>): Promise<string | undefined> {
  const popup = open('', '_blank', 'popup,width=500,height=680');
  if (!popup)
    throw new Error(
      'The browser blocked the window for signing in. Start it from a tap, and allow pop-ups for this site.',
    );
  const channel = new BroadcastChannel('nsweb-sign-in');
  let timer: ReturnType<typeof setInterval> | undefined;
  try {
    const url = await address;
    if (!/^https?:/i.test(url)) throw new Error(`"${url}" is not a web address. Start it with https://.`);
    const { state } = fieldsIn(url);
    popup.location.href = url;
    return await new Promise((resolve) => {
      channel.onmessage = ({ data }: MessageEvent<string>) =>
        (!state || fieldsIn(data).state === state) && resolve(data);
      // A provider may cut the popup off from its opener, to which it then seems closed. So the user must be back, too.
      let wasGone = false;
      timer = setInterval(() => {
        const isGone = popup.closed && document.hasFocus();
        if (isGone && wasGone) resolve(undefined);
        wasGone = isGone;
      }, WATCH_MS);
    });
  } finally {
    clearInterval(timer);
    channel.close();
    popup.close();
  }
}

/** OAuth's implicit flow. Gives the provider's answer, or undefined if the user refused or left. */
export async function authorize(
  endpoint: string,
  fields: Record<string, string | undefined>,
): Promise<Record<string, string | undefined> | undefined> {
  const given = Object.entries({ ...fields, redirect_uri: returnAddress(), state: randomId() });
  const returned = await visit(
    `${endpoint}?${new URLSearchParams(given.flatMap(([name, value]) => (value ? [[name, value]] : [])))}`,
  );
  const answer = returned ? fieldsIn(returned) : undefined;
  if (!answer || answer.error === 'access_denied') return undefined;
  if (answer.error ?? !answer.access_token)
    throw new Error(
      `The sign-in failed: ${answer.error_description ?? answer.error_message ?? answer.error}`,
    );
  return answer;
}

/** A sign-in lasts for as long as the tab does, and no longer than its token. */
export function session<Value extends { expires: number }>(
  name: string,
): { get(): Value | undefined; set(value?: Value): void } {
  const key = `nsweb.sign-in.${name}:${new URL('.', document.baseURI).pathname}`;
  return {
    get() {
      const value = JSON.parse(sessionStorage.getItem(key) ?? 'null') as Value | null;
      return value && value.expires > Date.now() ? value : undefined;
    },
    set: (value) =>
      value ? sessionStorage.setItem(key, JSON.stringify(value)) : sessionStorage.removeItem(key),
  };
}
