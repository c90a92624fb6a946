/** All of nativescript-angular, with its module for `@angular/http`, which also reads the app's own files. */
import { NgModule } from '@angular/core';
import {
  Http,
  HttpModule,
  type Request,
  RequestOptions,
  type RequestOptionsArgs,
  Response,
  ResponseOptions,
  ResponseType,
  XHRBackend,
} from '@angular/http';
import { File, knownFolders, path } from '@nativescript/core';
import { defer, type Observable } from 'rxjs';

export * from './nativescript.ts';

function readLocal(url: string): Promise<Response> {
  const file = path.join(knownFolders.currentApp().path, url.replace(/^~?\//, ''));
  const respond = (body: string, status: number, type: ResponseType): Response =>
    new Response(new ResponseOptions({ url, body, status, type }));
  if (!File.exists(file)) return Promise.reject(respond('Not Found', 404, ResponseType.Error));
  return File.fromPath(file)
    .readText()
    .then((text) => respond(text, 200, ResponseType.Default));
}

export class NSHttp extends Http {
  override request(request: string | Request, options?: RequestOptionsArgs): Observable<Response> {
    const url = typeof request === 'string' ? request : request.url;
    return /^[~/]/.test(url) ? defer(() => readLocal(url)) : super.request(request, options);
  }
}

export class NativeScriptHttpModule {}

NgModule({
  imports: [HttpModule],
  providers: [
    {
      provide: Http,
      useFactory: (backend: XHRBackend, options: RequestOptions) => new NSHttp(backend, options),
      deps: [XHRBackend, RequestOptions],
    },
  ],
})(NativeScriptHttpModule);
