/** WebView: a sandboxed `iframe`. What it shows can run scripts, but can reach neither the app nor its storage. */
import { File } from '@nativescript/core/file-system';
import { WebViewBase } from '@nativescript/core/ui/web-view/web-view-common';
import { createElement } from '../../../engine/dom.ts';
import { findAsset } from '../../assets/assets.ts';

export * from '@nativescript/core/ui/web-view/web-view-common';

const SANDBOX = 'allow-scripts allow-forms allow-popups allow-modals';

interface Visit {
  url: string;
  html?: string;
}

/** The app's files have other names in a build, so a local page's references to them are rewritten. */
function readLocalPage(url: string): string {
  const page = new DOMParser().parseFromString(
    File.fromPath(decodeURI(new URL(url).pathname)).readTextSync(),
    'text/html',
  );
  for (const attribute of ['src', 'href']) {
    for (const element of page.querySelectorAll(`[${attribute}]`)) {
      const target =
        URL.canParse(element.getAttribute(attribute)!, url) && new URL(element.getAttribute(attribute)!, url);
      const asset =
        target && target.protocol === 'file:' && !target.hash && findAsset(decodeURI(target.pathname));
      if (asset) element.setAttribute(attribute, new URL(asset.url, location.href).href);
    }
  }
  return `<!doctype html>${page.documentElement.outerHTML}`;
}

export class WebView extends WebViewBase {
  declare nativeViewProtected: HTMLElement;
  /** The sources that the app has shown. Where the user went from there, a sandbox does not tell. */
  private visits: Visit[] = [];
  private position = -1;
  private isLoading = false;

  override createNativeView(): HTMLElement {
    return createElement('div', 'ns-view ns-layout');
  }

  override get canGoBack(): boolean {
    return this.position > 0;
  }

  override get canGoForward(): boolean {
    return this.position < this.visits.length - 1;
  }

  _loadUrl(url: string): void {
    if (!url.startsWith('file:')) return this.visit({ url });
    if (File.exists(decodeURI(new URL(url).pathname))) return this.visit({ url, html: readLocalPage(url) });
    this._onLoadStarted(url, 'other');
    this._onLoadFinished(
      url,
      `The file ${url} does not exist. Keep the pages of a WebView in the app's assets folder.`,
    );
  }

  _loadData(html: string): void {
    this.visit({ url: 'about:blank', html });
  }

  stopLoading(): void {
    if (this.isLoading) this.nativeViewProtected?.replaceChildren();
    this.isLoading = false;
  }

  goBack(): void {
    if (this.canGoBack) this.show(this.position - 1, 'backForward');
  }

  goForward(): void {
    if (this.canGoForward) this.show(this.position + 1, 'backForward');
  }

  reload(): void {
    if (this.position >= 0) this.show(this.position, 'reload');
  }

  private visit(visit: Visit): void {
    this.visits = [...this.visits.slice(0, this.position + 1), visit];
    this.show(this.position + 1, 'other');
  }

  private show(position: number, reason: 'backForward' | 'reload' | 'other'): void {
    this.position = position;
    const { url, html } = this.visits[position];
    // A new frame each time, since giving one a new address adds to the browser's history.
    const frame = createElement('iframe', '');
    frame.title = this.accessibilityLabel ?? 'Web content';
    frame.style.cssText = 'display: block; width: 100%; height: 100%; border: 0; color-scheme: light';
    // Another site keeps its own origin, and with it its cookies. With the app's origin, a page could lift the sandbox.
    const isForeign = html === undefined && URL.canParse(url) && new URL(url).origin !== location.origin;
    frame.sandbox.value = isForeign ? `${SANDBOX} allow-same-origin` : SANDBOX;
    if (html === undefined) frame.src = url;
    else frame.srcdoc = html;
    frame.addEventListener('load', () => {
      this.isLoading = false;
      this._onLoadFinished(url);
    });
    this.isLoading = true;
    this._onLoadStarted(url, reason);
    this.nativeViewProtected?.replaceChildren(frame);
  }
}
