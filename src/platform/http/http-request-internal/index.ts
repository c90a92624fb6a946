/** Makes a request with `fetch`. The native form of a body is an ArrayBuffer. */
import type { HttpRequestOptions } from '@nativescript/core';
import { HttpResponseEncoding } from '@nativescript/core/http/http-interfaces';
import { track } from '../../../engine/activity.ts';
import { reportAbsent } from '../../absent/report.ts';
import { loadPicture, type Picture, pictureOfBytes } from '../../image-source/picture.ts';
import { explainFailure } from '../blocked-request.ts';

export { addHeader } from '@nativescript/core/http/http-request-internal/http-request-internal-common';

export interface RawContent {
  raw: ArrayBuffer;
  requestURL: string;
  toNativeString(encoding?: HttpResponseEncoding): string;
  toNativeImage(): Promise<Picture>;
}

export interface Response<Content> {
  content: RawContent & Content;
  statusCode: number;
  headers: Record<string, string>;
}

/** Core's FormData holds only strings, and is sent as a form's query rather than in parts. */
function bodyOf(content: HttpRequestOptions['content']): BodyInit | undefined {
  const isPlainForm =
    content instanceof FormData && [...content.values()].every((value) => typeof value === 'string');
  return isPlainForm ? new URLSearchParams([...content] as string[][]) : (content as BodyInit | undefined);
}

/** Servers' header names arrive in lower case, and apps read them as they are usually written. */
function headersOf(headers: Headers): Record<string, string> {
  const capitalized = [...headers].map(([name, value]) => [
    name.replace(/\b[a-z]/g, (letter) => letter.toUpperCase()),
    value,
  ]);
  return Object.fromEntries([...headers, ...capitalized]) as Record<string, string>;
}

async function send<Content>(options: HttpRequestOptions, extras?: Content): Promise<Response<Content>> {
  const { url, method = 'GET', headers = {}, content, timeout } = options;
  if (!url) throw new Error('The request has no url. Give it one.');
  if (options.dontFollowRedirects)
    reportAbsent(
      'dontFollowRedirects',
      'A browser does not show redirects to a page, so they were followed.',
    );
  const signal = timeout ? AbortSignal.timeout(timeout) : undefined;
  const request = new Request(url, {
    method,
    headers: headers as HeadersInit,
    body: /^(get|head)$/i.test(method) ? undefined : bodyOf(content),
    signal,
  });
  try {
    const response = await fetch(request);
    const raw = await response.arrayBuffer();
    const rawContent: RawContent = {
      raw,
      requestURL: url,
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
    if (signal?.aborted)
      throw new Error(`The request to ${url} timed out after ${timeout} ms.`, { cause: error });
    // In development, `fetch` has explained itself already.
    throw (error as Error).cause ? error : await explainFailure(url, error);
  }
}

export function requestInternal<Content>(
  options: HttpRequestOptions,
  extras?: Content,
): Promise<Response<Content>> {
  return track(send(options, extras));
}
