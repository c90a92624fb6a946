/** UIView and the classes behind `view.ios`. Each sets what core's own view has for it. */
import type { View, ViewBase, WebView } from '@nativescript/core';
import { Color } from '../../platform/color/index.ts';
import { elementOf } from '../../platform/ui/core/view/element.ts';
import { refreshDocumentTitle } from '../../platform/ui/frame/document-title.ts';
import { windowBars } from '../../platform/ui/frame/theme-color.ts';
import { dismissSoftInput } from '../../platform/utils/index.ts';
import { nameClass } from '../_shared/object.ts';
import { provide } from '../_shared/registry.ts';
import { giveViews } from '../_shared/views.ts';
import { CocoaObject } from './NSObject.ts';

const UIBarStyle = { Default: 0, Black: 1, BlackOpaque: 1, BlackTranslucent: 2 };

/** With no view, it is the window. */
export class UIView extends CocoaObject {
  constructor(protected readonly _view?: View) {
    super();
  }

  set backgroundColor(color: unknown) {
    if (this._view) this._view.backgroundColor = new Color(String(color ?? 'transparent'));
  }

  becomeFirstResponder = (): boolean => !!this._view?.focus();
  resignFirstResponder = (): boolean => this.endEditing();

  endEditing(): boolean {
    if (!this._view || elementOf(this._view)?.matches(':focus-within')) dismissSoftInput();
    return true;
  }
}

class WKWebView extends UIView {
  loadHTMLStringBaseURL = (html: string): void => void ((this._view as WebView).src = html);
}

class UINavigationBar extends CocoaObject {
  get barStyle(): number {
    return windowBars.statusStyle === 'light' ? UIBarStyle.Black : UIBarStyle.Default;
  }

  /** A black bar has light text in the status bar. */
  set barStyle(style: number) {
    windowBars.statusStyle = style === UIBarStyle.Default ? 'dark' : 'light';
    refreshDocumentTitle();
  }
}

class UINavigationController extends CocoaObject {
  readonly navigationBar = new UINavigationBar();
}

/** A Page's object is its controller, and a Frame's holds one. */
function objectOf(view: ViewBase): object {
  const own = new UIView(view as View);
  if ('navigate' in view)
    return Object.assign(new CocoaObject(), { controller: new UINavigationController() });
  if ('actionBarHidden' in view)
    return Object.assign(new CocoaObject(), {
      view: own,
      navigationController: new UINavigationController(),
    });
  return view.typeName === 'WebView' ? new WKWebView(view as View) : own;
}

giveViews('ios', objectOf);
provide({ UIBarStyle, UIBarStyleDefault: 0, UIBarStyleBlack: 1 });
// An app cannot make one of these itself, so they are only named.
for (const [name, type] of Object.entries({ UIView, WKWebView, UINavigationBar, UINavigationController }))
  nameClass(type, name);
