/** `Http.request`, with the forms in which an app can read the answer. */
import type { HttpRequestOptions, HttpResponseEncoding } from '@nativescript/core';
import { File } from '@nativescript/core/file-system';
import { getFilenameFromUrl, parseJSON } from '@nativescript/core/http/http-request/http-request-common';
import { ImageSource } from '../../image-source/index.ts';
import { type RawContent, requestInternal, type Response } from '../http-request-internal/index.ts';

const readers = {
  toArrayBuffer(this: RawContent): ArrayBuffer {
    return this.raw;
  },
  toString(this: RawContent, encoding?: HttpResponseEncoding): string {
    return this.toNativeString(encoding);
  },
  toJSON(this: RawContent, encoding?: HttpResponseEncoding): unknown {
    return parseJSON(this.toNativeString(encoding));
  },
  async toImage(this: RawContent): Promise<ImageSource> {
    return new ImageSource(await this.toNativeImage());
  },
  toFile(this: RawContent, path?: string): File {
    const file = File.fromPath(path ?? getFilenameFromUrl(this.requestURL));
    file.writeSync(this.raw, (error) => {
      throw error;
    });
    return file;
  },
};

export function request(options: HttpRequestOptions): Promise<Response<typeof readers>> {
  return requestInternal(options, readers);
}
