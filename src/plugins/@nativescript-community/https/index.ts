/** The web implementation of @nativescript-community/https, on core's Http. */
import { File, type HttpRequestOptions } from '@nativescript/core';
import { request as httpRequest } from '../../../platform/http/http-request/index.ts';
import { fileAt } from '../../_shared/device/files.ts';
import { declares } from '../../_shared/era.ts';
import { ignoredCall } from '../../_shared/ignored.ts';
import { unhonouredOptions } from '../../_shared/unhonoured.ts';

interface Options extends Omit<HttpRequestOptions, 'method'> {
  method?: string;
  params?: Record<string, string>;
  body?: unknown;
  useLegacy?: boolean;
  tag?: string;
}

type Answer = Awaited<ReturnType<typeof httpRequest>>;

type FormPart = { data: unknown; parameterName: string; fileName?: string; contentType?: string };

export const enableSSLPinning = ignoredCall('Pinning a certificate');
export const setCache = ignoredCall("Managing the browser's cache and cookies");
export {
  enableSSLPinning as disableSSLPinning,
  setCache as clearCache,
  setCache as clearCookies,
  setCache as removeCachedResponse,
};

/** The tag of each request that is under way. */
const running = new Map<AbortController, string | undefined>();

export function cancelRequest(tag: string): void {
  for (const [request, own] of running) if (own === tag) request.abort(new Error('Canceled'));
}

export function cancelAllRequests(): void {
  for (const request of running.keys()) request.abort(new Error('Canceled'));
}

function formOf(parts: FormPart[]): FormData {
  const form = new FormData();
  for (const { data, parameterName, fileName, contentType: type } of parts)
    form.append(
      parameterName,
      data instanceof File
        ? fileAt(data.path, type, fileName)
        : fileName
          ? new globalThis.File([data as BlobPart], fileName, { type })
          : String(data),
    );
  return form;
}

async function send({
  url,
  params,
  body,
  content,
  method = 'GET',
  timeout,
  ...options
}: Options): Promise<Answer> {
  unhonouredOptions('an HTTPS request', options, 'onProgress cachePolicy');
  const cancelling = new AbortController();
  const headers = Object.fromEntries(new Headers(options.headers as HeadersInit));
  const type = headers['content-type'] ?? '';
  if (type.startsWith('multipart/')) {
    // The browser writes a form's type, with the boundary between its parts.
    const form = new Response(formOf(body as FormPart[]));
    [headers['content-type'], content] = [form.headers.get('content-type')!, await form.arrayBuffer()];
  } else if (body instanceof File) content = await fileAt(body.path).arrayBuffer();
  else if (type.includes('urlencoded') && body && typeof body === 'object')
    content = String(new URLSearchParams(body as Record<string, string>));
  else if (body)
    [headers['content-type'], content] = [
      type || 'application/json',
      typeof body === 'string' ? body : JSON.stringify(body),
    ];
  else if (typeof content === 'string') headers['content-type'] = type || 'application/json';
  const query = params ? `${url.includes('?') ? '&' : '?'}${new URLSearchParams(params)}` : '';
  const { signal } = cancelling;
  const sent = { url: url + query, method, headers, content, timeout: timeout && timeout * 1000, signal };
  running.set(cancelling, options.tag);
  return httpRequest(sent).finally(() => running.delete(cancelling));
}

/** `givesReader` asks for content with methods such as `toJSON`. Without it, content is parsed already. */
export async function request(
  options: Options,
  givesReader = options.useLegacy ?? !declares('nativescript-https'),
): Promise<object> {
  const { statusCode, headers, content: reader } = await send(options);
  const contentLength = reader.toArrayBuffer().byteLength;
  const parse = (): unknown => {
    try {
      return reader.toJSON();
    } catch {
      return reader.toString();
    }
  };
  const later = {
    toStringAsync: async () => reader.toString(),
    toJSONAsync: async () => reader.toJSON(),
    toFile: async (path?: string) => reader.toFile(path),
    toArrayBufferAsync: async () => reader.toArrayBuffer(),
  };
  return {
    statusCode,
    headers,
    contentLength,
    url: options.url,
    reason: reader.statusText,
    content: givesReader ? { ...reader, ...later, contentLength } : parse(),
  };
}

const read = async (given: string | Options): Promise<Answer['content']> =>
  (await send(typeof given === 'string' ? { url: given } : given)).content;

export const getString = async (given: string | Options): Promise<string> => (await read(given)).toString();
export const getJSON = async (given: string | Options): Promise<unknown> => (await read(given)).toJSON();
export const getImage = async (given: string | Options): Promise<unknown> => (await read(given)).toImage();
export const getBinary = async (given: string | Options): Promise<ArrayBuffer> =>
  (await read(given)).toArrayBuffer();
export const getFile = async (given: string | Options, path?: string): Promise<File> =>
  (await read(given)).toFile(path);
