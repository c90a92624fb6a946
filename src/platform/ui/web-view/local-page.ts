/** Prepares the app's own HTML for a sandboxed frame, in which the files beside it have no address. */
import { encodePart } from '../../../engine/encode-part.ts';
import { findAsset } from '../../assets/assets.ts';
import { decodeText } from '../../file-system/encode.ts';
import { isBelow, parentOf } from '../../file-system/paths.ts';
import { readBytes, writtenAt } from '../../file-system/tree.ts';
import { toBase64 } from '../../image-source/picture.ts';

/** Browsers tell pictures, fonts and sounds by their content, but not these. */
const TYPES: Record<string, string> = {
  css: 'text/css',
  js: 'text/javascript',
  mjs: 'text/javascript',
  svg: 'image/svg+xml',
};
/** A sandbox may fetch these from the site only by CORS, or they name further files. */
const EMBEDDED = /\.(css|mjs|ttf|otf|woff2?)$/i;
const CSS_REFERENCE = /url\(\s*(['"]?)(.*?)\1\s*\)|(?<=@import\s*)(['"])(.*?)\3/g;
const MAX_IMPORT_DEPTH = 5;

/** Runs in the page. A link followed there would add to the browser's history, so the WebView follows it instead. */
const LINK_SCRIPT = `addEventListener('click', (event) => {
  const link = event.target.closest?.('a[href]');
  const href = link?.getAttribute('href').trim();
  if (!link || event.defaultPrevented || /^javascript:/i.test(href)) return;
  event.preventDefault();
  if (href.startsWith('#')) location.replace(location.href.split('#')[0] + href);
  else parent.postMessage({ nswebLink: href }, '*');
});`;

export function pathOf(url: string | URL): string {
  const { pathname } = new URL(url);
  try {
    return decodeURIComponent(pathname);
  } catch {
    return pathname;
  }
}

/** A page gets what the app shipped, and of what the app has written only what is in the page's own folder. */
export function canReach(path: string, pageUrl: string): boolean {
  return writtenAt(path)?.bytes ? isBelow(path, parentOf(pathOf(pageUrl))) : !!findAsset(path);
}

class Rewriter {
  constructor(private readonly pageUrl: string) {}

  address(reference: string, base: string, isEmbedded = false, depth = 0): string {
    if (reference.startsWith('#') || !URL.canParse(reference, base)) return reference;
    const url = new URL(reference, base);
    const path = pathOf(url);
    if (url.protocol !== 'file:' || depth > MAX_IMPORT_DEPTH || !canReach(path, this.pageUrl))
      return reference;
    if (!isEmbedded && !writtenAt(path) && !EMBEDDED.test(path))
      return new URL(findAsset(path)!.url, location.href).href + url.hash;
    const type = TYPES[path.split('.').at(-1)!.toLowerCase()] ?? 'application/octet-stream';
    let bytes = readBytes(path);
    if (type === TYPES.css)
      bytes = new TextEncoder().encode(this.css(decodeText(bytes), url.href, depth + 1));
    return `data:${type};charset=utf-8;base64,${toBase64(bytes)}${url.hash}`;
  }

  css(text: string, base: string, depth = 0): string {
    return text.replace(
      CSS_REFERENCE,
      (whole, _quote, inUrl?: string, _other?: string, imported?: string) => {
        const reference = inUrl ?? imported!;
        const address = this.address(reference, base, false, depth);
        return address === reference ? whole : `url("${address}")`;
      },
    );
  }
}

/** `url` is the file's own, or for a string of HTML one in the app's folder. */
export function preparePage(html: string, url: string): string {
  const page = new DOMParser().parseFromString(html, 'text/html');
  const rewriter = new Rewriter(url);
  const stated = page.querySelector('base[href]')?.getAttribute('href') ?? '';
  const base = URL.canParse(stated, url) ? new URL(stated, url).href : url;
  const rewrite = (attribute: string, change: (value: string, element: Element) => string): void => {
    for (const element of page.querySelectorAll(`[${attribute}]:not(base)`))
      element.setAttribute(attribute, change(element.getAttribute(attribute)!, element));
  };
  for (const attribute of ['src', 'href', 'poster', 'data', 'background']) {
    rewrite(attribute, (value, element) =>
      element.localName === 'a' ? value : rewriter.address(value, base, element.matches('[type=module]')),
    );
  }
  rewrite('srcset', (value) =>
    value.replace(/(?<=^\s*|,\s*)[^\s,]+/g, (each) => rewriter.address(each, base)),
  );
  rewrite('style', (value) => rewriter.css(value, base));
  for (const style of page.querySelectorAll('style'))
    style.textContent = rewriter.css(style.textContent, base);
  if (page.querySelector('a[href], script') && base.startsWith('file:'))
    page.head.prepend(Object.assign(page.createElement('script'), { text: LINK_SCRIPT }));
  return `<!doctype html>${page.documentElement.outerHTML}`;
}

/**
 * Only a data address gives a page of ours a query of its own. The query is then also the end of the page's text,
 * where `plaintext` keeps it from being read as markup.
 */
export function addressWithQuery(html: string, { search, hash }: URL): string {
  return `data:text/html;charset=utf-8,${encodePart(`${html}<plaintext hidden>`)}${search}${hash}`;
}
