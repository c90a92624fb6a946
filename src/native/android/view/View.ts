/** android.view.View and the widgets' classes, which `view.android` gives. Each sets what core's own view has for it. */
import type { TextBase, View as CoreView, WebView as CoreWebView } from '@nativescript/core';
import { reportAbsent } from '../../../platform/absent/report.ts';
import { Screen } from '../../../platform/platform/screen/index.ts';
import { elementOf } from '../../../platform/ui/core/view/element.ts';
import { dismissSoftInput } from '../../../platform/utils/index.ts';
import { decode, fromBase64 } from '../../_shared/bytes.ts';
import { nameClass, NativeObject } from '../../_shared/object.ts';
import { provide } from '../../_shared/registry.ts';
import { giveViews } from '../../_shared/views.ts';
import { Gravity } from './Gravity.ts';

export class View<Own extends CoreView = CoreView> extends NativeObject {
  static readonly VISIBLE = 0;
  static readonly INVISIBLE = 4;
  static readonly GONE = 8;
  static readonly SYSTEM_UI_FLAG_VISIBLE = 0;
  static readonly SYSTEM_UI_FLAG_HIDE_NAVIGATION = 2;
  static readonly SYSTEM_UI_FLAG_FULLSCREEN = 4;
  static readonly SYSTEM_UI_FLAG_LIGHT_NAVIGATION_BAR = 0x10;
  static readonly SYSTEM_UI_FLAG_LAYOUT_STABLE = 0x100;
  static readonly SYSTEM_UI_FLAG_LAYOUT_HIDE_NAVIGATION = 0x200;
  static readonly SYSTEM_UI_FLAG_LAYOUT_FULLSCREEN = 0x400;
  static readonly SYSTEM_UI_FLAG_IMMERSIVE_STICKY = 0x1000;
  static readonly SYSTEM_UI_FLAG_LIGHT_STATUS_BAR = 0x2000;

  constructor(protected readonly _view: Own) {
    super();
  }

  getWidth = (): number => Math.round(this._view.getActualSize().width * Screen.mainScreen.scale);
  getHeight = (): number => Math.round(this._view.getActualSize().height * Screen.mainScreen.scale);
  getWindowToken = (): object => this;
  hasFocus = (): boolean => !!elementOf(this._view)?.matches(':focus-within');
  requestFocus = (): boolean => this._view.focus();
  clearFocus = (): void => void (this.hasFocus() && dismissSoftInput());
  setClipChildren = (clips: boolean): void =>
    elementOf(this._view)?.style.setProperty('overflow', clips ? '' : 'visible');
}

class TextView extends View<TextBase> {
  setAllCaps = (isCapitals: boolean): void =>
    void (this._view.textTransform = isCapitals ? 'uppercase' : 'none');

  /** Null is how apps take the capitals off a button. */
  setTransformationMethod(method: unknown): void {
    if (method === null) this.setAllCaps(false);
    else reportAbsent('A TransformationMethod', 'Only null, which takes the capitals off, is honoured.');
  }

  setGravity(gravity: number): void {
    const horizontal = gravity & Gravity.HORIZONTAL_GRAVITY_MASK;
    const vertical = gravity & Gravity.VERTICAL_GRAVITY_MASK;
    this._view.textAlignment =
      horizontal === Gravity.CENTER_HORIZONTAL ? 'center' : horizontal === Gravity.RIGHT ? 'right' : 'left';
    elementOf(this._view)?.style.setProperty(
      'align-content',
      vertical === Gravity.CENTER_VERTICAL ? 'center' : vertical === Gravity.BOTTOM ? 'end' : 'start',
    );
  }
}

class WebView extends View<CoreWebView> {
  loadUrl = (url: string): void => void (this._view.src = url);
  loadDataWithBaseURL = (_base: unknown, html: string): void => this.loadData(html);

  loadData(data: string, _type?: string, encoding?: string): void {
    // Core takes a text that is no address for HTML.
    this._view.src = encoding === 'base64' ? decode(fromBase64(data)) : data;
  }
}

giveViews('android', (view) => {
  if (view.typeName === 'WebView') return new WebView(view as CoreWebView);
  return 'textTransform' in view ? new TextView(view as TextBase) : new View(view as CoreView);
});

provide({ 'android.view.View': View });
nameClass(TextView, 'android.widget.TextView');
nameClass(WebView, 'android.webkit.WebView');
