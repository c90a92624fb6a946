/** WebView: a sandboxed `iframe`. What it shows can run scripts, but can reach neither the app nor its storage. */
import { disableZoomProperty, WebViewBase } from '@nativescript/core/ui/web-view/web-view-common';
import { noteFramedHistory } from '../../../engine/back/history-mirror.ts';
import { createElement } from '../../../engine/dom.ts';
import { reportAbsent } from '../../absent/report.ts';
import { APP_FOLDER } from '../../assets/assets.ts';
import { decodeText } from '../../file-system/encode.ts';
import { isFile, readBytes } from '../../file-system/tree.ts';
import { openUrl } from '../../utils/index.ts';
import { addressWithQuery, canReach, pathOf, preparePage } from './local-page.ts';

export * from '@nativescript/core/ui/web-view/web-view-common';

const SANDBOX = 'allow-scripts allow-forms allow-popups allow-modals';

/** What a string of HTML finds its files from. */
const STRING_URL = `file://${APP_FOLDER}/index.html`;

type Reason = 'backForward' | 'reload' | 'linkClicked' | 'other';

interface Visit {
  url: string;
  html?: string;
}

export class WebView extends WebViewBase {
  declare nativeViewProtected: HTMLElement;
  /** What the app has shown, and the links followed from its own pages. Another site does not tell of its links. */
  private visits: Visit[] = [];
  private position = -1;
  private isLoading = false;
  private loading?: HTMLElement;

  private readonly onMessage = ({ source, data }: MessageEvent<{ nswebLink?: unknown } | null>): void => {
    const { url, html } = this.visits[this.position] ?? {};
    if (html === undefined || source !== this.nativeViewProtected.querySelector('iframe')?.contentWindow)
      return;
    const base = url.startsWith('file:') ? url : STRING_URL;
    if (typeof data?.nswebLink !== 'string' || !URL.canParse(data.nswebLink, base)) return;
    const { href, protocol } = new URL(data.nswebLink, base);
    if (protocol === 'file:') this.loadFile(href, 'linkClicked', canReach(pathOf(href), base));
    else if (/^https?:/.test(protocol)) this.visit({ url: href }, 'linkClicked');
    else {
      this._onLoadStarted(href, 'linkClicked');
      if (/^(mailto|tel|sms):/.test(protocol)) openUrl(href);
    }
  };

  override createNativeView(): HTMLElement {
    addEventListener('message', this.onMessage);
    return createElement('div', 'ns-view ns-layout ns-touchable');
  }

  override disposeNativeView(): void {
    removeEventListener('message', this.onMessage);
    super.disposeNativeView();
  }

  override get canGoBack(): boolean {
    return this.position > 0;
  }

  override get canGoForward(): boolean {
    return this.position < this.visits.length - 1;
  }

  _loadUrl(url: string): void {
    if (url.startsWith('file:')) this.loadFile(url, 'other', isFile(pathOf(url)));
    else this.visit({ url });
  }

  private loadFile(url: string, reason: Reason, isThere: boolean): void {
    if (isThere)
      return this.visit({ url, html: preparePage(decodeText(readBytes(pathOf(url))), url) }, reason);
    this._onLoadStarted(url, reason);
    this._onLoadFinished(
      url,
      `The file ${url} does not exist. Keep the pages of a WebView in the app's assets folder.`,
    );
  }

  _loadData(html: string): void {
    this.visit({ url: 'about:blank', html: preparePage(html, STRING_URL) });
  }

  stopLoading(): void {
    if (this.isLoading) this.loading?.remove();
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

  private visit(visit: Visit, reason: Reason = 'other'): void {
    this.visits = [...this.visits.slice(0, this.position + 1), visit];
    this.show(this.position + 1, reason);
  }

  private show(position: number, reason: Reason): void {
    const before = this.position;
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
    else if (/[?#]/.test(url)) frame.src = addressWithQuery(html, new URL(url));
    else frame.srcdoc = html;
    frame.addEventListener('load', () => {
      if (!this.isLoading) noteFramedHistory();
      if (!this.isLoading && isForeign)
        reportAbsent(
          `The address that ${new URL(url).host} went on to in a WebView`,
          'A browser hides it, so the events give the first one. For a sign-in, use a plugin such as nativescript-oauth2.',
        );
      this.isLoading = false;
      this._onLoadFinished(url, isForeign && !navigator.onLine ? 'There is no connection.' : undefined);
    });
    this.isLoading = true;
    this.loading = frame;
    this._onLoadStarted(url, reason);
    // Apps call `stopLoading` in that event, to open a link elsewhere.
    if (this.loading !== frame) return;
    if (this.isLoading) this.nativeViewProtected?.replaceChildren(frame);
    else this.position = before;
  }

  [disableZoomProperty.setNative](isDisabled: unknown): void {
    if (isDisabled)
      reportAbsent('WebView.disableZoom', 'The browser zooms the whole app, and the user decides.');
  }
}
