/** Shows a view above the app, as large as its content: the one mechanism behind sheets, popovers and plugins' dialogs. */
import { CSSUtils, type View } from '@nativescript/core';
import { track } from '../../../engine/activity.ts';
import { createElement } from '../../../engine/dom.ts';
import { type Entrance, Layer } from '../../../engine/layer.ts';
import type { Size } from '../../../engine/text/paragraph.ts';
import { SCALE, viewport } from '../../../platform/platform/screen/index.ts';
import { atMost, exactly, pixels, px } from '../../../platform/ui/core/view/box.ts';
import { Surface } from '../../../platform/ui/core/view/surface.ts';
import { ViewHelper } from '../../../platform/ui/core/view/view-helper/index.ts';
import './panel.css';

export const FADE: Entrance = { keyframes: [{ opacity: 0 }, { opacity: 1 }], durationMs: 150 };

export interface PanelOptions {
  className: string;
  entrance: Entrance;
  /** In dips, for a screen of that width. Without it the panel is as wide as its content. */
  width?(screen: number): number;
  /** Called after each layout, with the panel's size in dips. */
  place?(size: Size): void;
  onDismiss(): void;
}

export class Panel extends Surface {
  readonly element: HTMLElement;
  readonly layer: Layer;
  private closing?: Promise<void>;

  constructor(
    view: View,
    private readonly options: PanelOptions,
  ) {
    super(view, viewport);
    this.element = Object.assign(createElement('div', `ns-panel ${options.className}`), {
      role: 'dialog',
      ariaModal: 'true',
    });
    this.element.ariaLabel = view.accessibilityLabel || 'Dialog';
    this.layer = new Layer(this.element, options);
    // As for core's modals, so that the app's styles and changes of theme reach it.
    view._getRootModalViews().push(view);
    for (const name of [CSSUtils.MODAL_ROOT_VIEW_CSS_CLASS, ...CSSUtils.getSystemCssClasses()])
      view.cssClasses.add(name);
  }

  open(): this {
    this.mount(this.element);
    return this;
  }

  override runLayout(): void {
    const { view, element } = this;
    const screen = this.size();
    const given = this.options.width?.(screen.width);
    const widthSpec = given ? exactly(pixels(given)) : atMost(pixels(screen.width));
    const content = ViewHelper.measureChild(null!, view, widthSpec, atMost(pixels(screen.height)));
    const width = given ? pixels(given) : content.measuredWidth;
    const height = Math.min(content.measuredHeight, pixels(screen.height));
    ViewHelper.layoutChild(null!, view, 0, 0, width, height);
    Object.assign(element.style, { width: px(width), height: px(height) });
    this.options.place?.({ width: width / SCALE, height: height / SCALE });
  }

  close(): Promise<void> {
    return (this.closing ??= track(
      this.layer.close().then(() => {
        const roots = this.view._getRootModalViews();
        roots.splice(roots.indexOf(this.view), 1);
        this.dispose();
      }),
    ));
  }
}
