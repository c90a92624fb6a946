/** The web implementation of @nativescript/background-http. */
import { Observable } from '@nativescript/core';
import { IS_IOS_LOOK } from '../../../platform/look/look.ts';
import { fileAt } from '../../_shared/device/files.ts';
import { unhonouredOptions } from '../../_shared/unhonoured.ts';

interface Request {
  url: string;
  method?: string;
  headers?: Record<string, unknown>;
  description?: string;
  timeout?: number;
}

interface Part {
  name: string;
  value?: unknown;
  filename?: string;
  destFilename?: string;
  mimeType?: string;
}

class Task extends Observable {
  upload = 0;
  totalUpload = 1;
  status = 'pending';
  readonly description?: string;
  private readonly request = new XMLHttpRequest();

  constructor(body: File | FormData, options: Request) {
    super();
    const { url, method = 'POST', headers = {}, description, timeout = 0 } = options;
    unhonouredOptions('an upload', options, 'androidMaxRetries androidAutoDeleteAfterUpload');
    this.description = description;
    const { request } = this;
    request.open(method, url);
    request.timeout = timeout * 1000;
    for (const [name, value] of Object.entries(headers)) {
      // The browser writes a form's type, with the boundary between its parts.
      const isOwn = body instanceof FormData && name.toLowerCase() === 'content-type';
      if (!isOwn && value !== null && value !== undefined) request.setRequestHeader(name, String(value));
    }
    request.upload.onprogress = ({ loaded, total }) => {
      this.set('upload', loaded);
      this.set('totalUpload', total);
      this.enter('uploading', 'progress', { currentBytes: loaded, totalBytes: total });
    };
    request.onload = () => this.finish();
    request.onabort = () => this.enter('cancelled', 'cancelled');
    request.onerror = request.ontimeout = () =>
      this.enter('error', 'error', {
        responseCode: -1,
        error: new Error(`${url} could not be reached. Check the address, and that its server allows CORS.`),
      });
    request.send(body);
  }

  cancel(): void {
    this.request.abort();
  }

  private finish(): void {
    const { status: responseCode, responseText: data } = this.request;
    const response = { getBodyAsString: () => data, getHttpCode: () => responseCode };
    // On iOS any answer completes the upload.
    if (responseCode >= 400 && !IS_IOS_LOOK)
      return this.enter('error', 'error', { responseCode, response, error: null });
    this.enter('complete', 'responded', { responseCode, data });
    this.enter('complete', 'complete', { responseCode, response });
  }

  private enter(status: string, eventName: string, details?: object): void {
    this.set('status', status);
    this.notify({ eventName, object: this, ...details });
  }
}

class Session {
  constructor(readonly id: string) {}

  uploadFile(path: string, request: Request): Task {
    return new Task(fileAt(path), request);
  }

  multipartUpload(parts: Part[], request: Request): Task {
    const form = new FormData();
    for (const { name, value, filename, destFilename, mimeType } of parts) {
      if (name === undefined) throw new Error('You must have a `name` value');
      form.append(name, filename ? fileAt(filename, mimeType, destFilename) : String(value));
    }
    return new Task(form, request);
  }
}

export function session(id: string): Session {
  return new Session(id);
}

/** On Android this starts the upload service. A browser needs none. */
export function init(): void {}
