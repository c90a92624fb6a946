/** Splits a URL as RFC 3986 does. A browser's own parser would change it, and finds no host after an app's scheme. */

export interface UrlParts {
  scheme?: string;
  authority?: string;
  host?: string;
  port?: number;
  path: string;
  query?: string;
  fragment?: string;
  /** Such as `mailto:a@b.test`. */
  isOpaque: boolean;
}

export function partsOf(text: string): UrlParts {
  const [, scheme, authority, path, query, fragment] =
    /^(?:([^:/?#]+):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?/s.exec(text)!;
  const [, host, port] = authority ? /^(?:.*@)?(.*?)(?::(\d+))?$/s.exec(authority)! : [];
  const isOpaque = !!scheme && authority === undefined && !path.startsWith('/');
  return { scheme, authority, host, port: port ? Number(port) : undefined, path, query, fragment, isOpaque };
}

/** A percent sign that begins no escape stays as it is. */
export function decoded(text: string | undefined): string | null {
  return text === undefined
    ? null
    : new URLSearchParams(`a=${text.replace(/[+&]/g, encodeURIComponent)}`).get('a');
}
