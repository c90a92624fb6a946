/** android.net.Uri. Unlike a URL, it takes any text and changes none of it. */
import { encodePart } from '../../../engine/encode-part.ts';
import { NativeObject } from '../../_shared/object.ts';
import { provide } from '../../_shared/registry.ts';
import { decoded, partsOf, type UrlParts } from '../../_shared/url-parts.ts';
import { ArrayList } from '../../java/util/ArrayList.ts';

export class Uri extends NativeObject {
  readonly #text: string;
  readonly #parts: UrlParts;

  constructor(text: unknown) {
    super();
    this.#parts = partsOf((this.#text = String(text)));
  }

  static parse = (text: unknown): Uri => new Uri(text);
  static fromFile = (file: unknown): Uri => new Uri(`file://${encodeURI(String(file))}`);
  static fromParts = (scheme: string, part: string): Uri => new Uri(`${scheme}:${encodePart(part)}`);
  static encode = (text: string): string => encodePart(text);
  static decode = (text: string): string | null => decoded(text);

  getScheme = (): string | null => this.#parts.scheme ?? null;
  getSchemeSpecificPart = (): string | null => decoded(this.#text.replace(/^[^:/?#]+:|#.*/g, ''));
  getAuthority = (): string | null => decoded(this.#parts.authority);
  getHost = (): string | null => decoded(this.#parts.host);
  getPort = (): number => this.#parts.port ?? -1;
  getPath = (): string | null => (this.#parts.isOpaque ? null : decoded(this.#parts.path));
  getQuery = (): string | null => decoded(this.#parts.query);
  getFragment = (): string | null => decoded(this.#parts.fragment);
  getQueryParameter = (name: string): string | null => new URLSearchParams(this.#parts.query).get(name);
  getLastPathSegment = (): unknown => this.getPathSegments().toArray().at(-1) ?? null;
  getPathSegments = (): ArrayList =>
    new ArrayList(this.#parts.isOpaque ? [] : this.#parts.path.split('/').filter(Boolean).map(decoded));

  override equals(other: unknown): boolean {
    return other instanceof Uri && String(other) === this.#text;
  }

  override toString(): string {
    return this.#text;
  }
}

provide({ 'android.net.Uri': Uri });
