/** java.lang.String, which apps make in order to get at a text's bytes. */
import { type Bytes, decode, encode } from '../../_shared/bytes.ts';
import { NativeObject } from '../../_shared/object.ts';
import { provide } from '../../_shared/registry.ts';

export class JavaString extends NativeObject {
  readonly #text: string;

  constructor(value: string | JavaString | Bytes = '', charset: unknown = 'UTF-8') {
    super();
    this.#text =
      typeof value === 'string' || value instanceof JavaString
        ? String(value)
        : decode(value, String(charset));
  }

  static override valueOf = (value?: unknown): string => String(value);

  getBytes = (charset: unknown = 'UTF-8'): Int8Array => new Int8Array(encode(this.#text, String(charset)));
  length = (): number => this.#text.length;
  isEmpty = (): boolean => !this.#text;
  hashCode = (): number =>
    this.#text.split('').reduce((hash, unit) => (Math.imul(hash, 31) + unit.charCodeAt(0)) | 0, 0);
  override equals = (other: unknown): boolean => String(other) === this.#text;
  override toString = (): string => this.#text;
}

provide({ 'java.lang.String': JavaString });
