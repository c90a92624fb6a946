/** Makes a request with `fetch`. The native form of a body is an ArrayBuffer. */
import type { HttpRequestOptions } from '@nativescript/core';
import { HttpResponseEncoding } from '@nativescript/core/http/http-interfaces';
import { track } from '../../../engine/activity.ts';
import { reportAbsent } from '../../absent/report.ts';
import { loadPicture, type Picture, pictureOfBytes } from '../../image-source/picture.ts';
import { explainFailure } from '../blocked-request.ts';
import { withFormType } from '../contract.ts';

export { addHeader } from '@nativescript/core/http/http-request-internal/http-request-internal-common';

export interface RawContent {
  raw: ArrayBuffer;
  requestURL: string;
  statusText: string;
  toNativeString(encoding?: HttpResponseEncoding): string;
  toNativeImage(): Promise<Picture>;
}

export interface Response<Content> {
  content: RawContent & Content;
  statusCode: number;
  headers: Record<string, string>;
}

const BROWSERS_OWN_HEADERS = /^(cookie|user-agent|referer|origin)$/i;

/** Servers' header names arrive in lower case, and apps read them as the server spells them. */
function headersOf(headers: Headers): Record<string, string> {
  const capitalized = [...headers].map(([name, value]) => [
    name.replace(/\b[a-z]/g, (letter) => letter.toUpperCase()),
    value,
  ]);
  const spelled = (all: object, name: string | symbol): string | symbol =>
    typeof name === 'string' && !(name in all) ? name.toLowerCase() : name;
  return new Proxy(Object.fromEntries([...headers, ...capitalized]) as Record<string, string>, {
    has: (all, name) => spelled(all, name) in all,
    get(all, name) {
      if (/^set-cookie$/i.test(String(name)))
        reportAbsent('Reading Set-Cookie', 'The browser keeps cookies itself: see the setting "cookies".');
      return Reflect.get(all, spelled(all, name)) as unknown;
    },
  });
}

function requestOf(
  { url, method = 'GET', headers = {}, content, dontFollowRedirects }: HttpRequestOptions,
  signal: AbortSignal,
): Request {
  if (!url) throw new Error('The request has no url. Give it one.');
  if (/^\w+:\/\/[^/?#]*@/.test(url))
    throw new Error(
      "A browser sends no name or password in a request's address. Put them in an Authorization header.",
    );
  if (dontFollowRedirects)
    reportAbsent(
      'dontFollowRedirects',
      'A browser does not show redirects to a page, so they were followed.',
    );
  for (const [name, value] of Object.entries(headers as object)) {
    if (BROWSERS_OWN_HEADERS.test(name))
      reportAbsent(
        `Sending the header ${name}`,
        'The browser sends its own. For cookies, see the setting "cookies".',
      );
    if (/[\u0100-\uffff]/.test(String(value)))
      throw new Error(
        `The header ${name} has characters that a browser cannot send. Encode it with encodeURIComponent.`,
      );
  }
  return new Request(url, {
    method: method.toUpperCase(),
    headers: headers as HeadersInit,
    body: /^(get|head)$/i.test(method) ? undefined : withFormType(content as BodyInit | undefined),
    signal,
  });
}

async function readBody({ body }: globalThis.Response, onData: () => void): Promise<ArrayBuffer> {
  const reader = body?.getReader();
  const parts = [];
  for (let part; onData(), (part = (await reader?.read())?.value);) parts.push(part);
  return new Blob(parts).arrayBuffer();
}

/** Core has no way to cancel a request, but plugins do. */
type Cancellable = HttpRequestOptions & { signal?: AbortSignal };

async function send<Content>(options: Cancellable, extras?: Content): Promise<Response<Content>> {
  const { url, timeout, signal } = options;
  const limit = new AbortController();
  signal?.addEventListener('abort', () => limit.abort());
  const request = requestOf(options, limit.signal);
  let timer: ReturnType<typeof setTimeout> | undefined;
  // As on a device, the time allowed is for each wait, and not for the whole.
  const startWaiting = (): void => {
    clearTimeout(timer);
    if (timeout) timer = setTimeout(() => limit.abort(), timeout);
  };
  try {
    startWaiting();
    const response = await fetch(request);
    const raw = await readBody(response, startWaiting);
    const rawContent: RawContent = {
      raw,
      requestURL: url,
      statusText: response.statusText,
      toNativeString: (encoding) =>
        new TextDecoder(encoding === HttpResponseEncoding.GBK ? 'gbk' : 'utf-8').decode(raw),
      toNativeImage: () => loadPicture(pictureOfBytes(new Uint8Array(raw))),
    };
    return {
      content: Object.assign(rawContent, extras),
      statusCode: response.status,
      headers: headersOf(response.headers),
    };
  } catch (error) {
    signal?.throwIfAborted();
    if (limit.signal.aborted)
      throw new Error(`The request to ${url} timed out after ${timeout} ms.`, { cause: error });
    // In development, `fetch` has explained itself already.
    throw (error as Error).cause ? error : await explainFailure(url, error);
  } finally {
    clearTimeout(timer);
  }
}

export function requestInternal<Content>(
  options: HttpRequestOptions,
  extras?: Content,
): Promise<Response<Content>> {
  return track(send(options, extras));
}
