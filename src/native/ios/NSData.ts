/** NSData. */
import { isFile, readBytes } from '../../platform/file-system/tree.ts';
import { fromBase64, toBase64 } from '../_shared/bytes.ts';
import { provide } from '../_shared/registry.ts';
import { CocoaObject } from './NSObject.ts';

const IGNORES_UNKNOWN = 1;

export class NSData extends CocoaObject {
  _bytes: Uint8Array = new Uint8Array();

  static of = (bytes: Uint8Array): NSData => Object.assign(new NSData(), { _bytes: bytes });
  static dataWithContentsOfFile = (path: string): NSData | null =>
    isFile(path) ? NSData.of(readBytes(path)) : null;

  get length(): number {
    return this._bytes.length;
  }

  initWithBase64EncodedStringOptions(given: string, options = 0): NSData | null {
    const text = options & IGNORES_UNKNOWN ? String(given).replace(/[^\w+/=]|_/g, '') : String(given);
    return /^([a-z\d+/]{4})*([a-z\d+/]{2}==|[a-z\d+/]{3}=)?$/i.test(text)
      ? NSData.of(fromBase64(text))
      : null;
  }

  /** The options 1 and 2 ask for lines of 64 and of 76 characters. */
  base64EncodedStringWithOptions(options = 0): string {
    const width = options & 1 ? 64 : options & 2 ? 76 : 0;
    const text = toBase64(this._bytes);
    return width ? text.replace(new RegExp(`.{${width}}(?=.)`, 'g'), '$&\r\n') : text;
  }
}

provide({ NSData });
