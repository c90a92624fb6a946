/** NSURL. */
import { provide } from '../_shared/registry.ts';
import { decoded, partsOf } from '../_shared/url-parts.ts';
import { CocoaObject } from './NSObject.ts';

export class NSURL extends CocoaObject {
  absoluteString = '';

  static URLWithString = (text: unknown): NSURL | null => new NSURL().initWithString(text);
  static fileURLWithPath = (path: string): NSURL | null => NSURL.URLWithString(`file://${encodeURI(path)}`);

  initWithString(given: unknown): this | null {
    const absoluteString = String(given ?? '');
    if (!absoluteString) return null;
    const {
      scheme = null,
      host,
      port = null,
      path: written,
      query = null,
      fragment = null,
      isOpaque,
    } = partsOf(absoluteString);
    const path = isOpaque ? null : decoded(written.replace(/(?<=.)\/$/, ''));
    const lastPathComponent = path?.replace(/.*\/(?=.)/, '') ?? null;
    return Object.assign(this, {
      absoluteString,
      scheme,
      host: decoded(host),
      port,
      path,
      query,
      fragment,
      lastPathComponent,
    });
  }

  override toString = (): string => this.absoluteString;
}

provide({ NSURL });
