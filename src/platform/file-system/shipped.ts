/** Fetches the files that the app shipped with. */
import { track } from '../../engine/activity.ts';
import type { Bytes } from './blocks.ts';
import { encodeText } from './encode.ts';

/**
 * An installed app's files by their whole addresses, as bytes or as the address of a Blob. Chromium does not give a
 * page's synchronous request to the service worker, so without these it would fail offline, and after a deploy.
 */
export const installedFiles = new Map<string, Bytes | string>();

function missing(url: string, status: number): Error {
  return new Error(`${url} could not be fetched (status ${status}). Check that the whole site was deployed.`);
}

/**
 * The only synchronous way to fetch. It gives bytes as the characters of a private encoding, unless they start with
 * a byte-order mark: the browser then decodes them in the `marked` encoding, whatever it is asked.
 */
function requestNow(url: string, marked?: string): Bytes {
  const request = new XMLHttpRequest();
  request.open('GET', url, false);
  request.overrideMimeType('text/plain; charset=x-user-defined');
  request.send();
  if (request.status !== 200) throw missing(url, request.status);
  const text = request.responseText;
  if (marked) return encodeText(`\ufeff${text}`, marked);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

export function fetchNow(url: string, marked?: string): Bytes {
  const installed = installedFiles.get(new URL(url, location.href).href);
  if (installed instanceof Uint8Array) return installed;
  try {
    return requestNow(url, marked);
  } catch (error) {
    // The Blob comes second, since a Content Security Policy may refuse it.
    if (!installed) throw error;
    return requestNow(installed, marked);
  }
}

export function fetchSoon(url: string): Promise<Bytes> {
  return track(
    fetch(url).then(async (response) => {
      if (!response.ok) throw missing(url, response.status);
      return new Uint8Array(await response.arrayBuffer());
    }),
  );
}
