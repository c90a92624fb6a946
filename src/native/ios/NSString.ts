/** NSString, which apps make in order to get at a text's bytes. */
import { decode, encode } from '../_shared/bytes.ts';
import { provide } from '../_shared/registry.ts';
import { NSData } from './NSData.ts';
import { CocoaObject } from './NSObject.ts';

const CHARSETS: Record<number, string> = { 1: 'ASCII', 4: 'UTF-8', 5: 'ISO-8859-1' };

export class NSString extends CocoaObject {
  #text = '';

  static stringWithString = (text: unknown): NSString => new NSString().initWithString(text);

  get length(): number {
    return this.#text.length;
  }

  initWithString = (text: unknown): this => ((this.#text = String(text)), this);
  initWithDataEncoding = (data: NSData, encoding: number): this =>
    this.initWithString(decode(data._bytes, CHARSETS[encoding]));
  override toString = (): string => this.#text;

  /** Null if the encoding cannot hold the text. */
  dataUsingEncoding(encoding: number): NSData | null {
    const bytes = encode(this.#text, CHARSETS[encoding] ?? `NSStringEncoding ${encoding}`);
    return decode(bytes, CHARSETS[encoding]) === this.#text ? NSData.of(bytes) : null;
  }
}

provide({ NSString, NSASCIIStringEncoding: 1, NSUTF8StringEncoding: 4, NSISOLatin1StringEncoding: 5 });
