/** TabStripItem: one tab. As on a device, its Label and its Image are not drawn; they say what is. */
import { CSSType, Image, type ImageSource, Label, View, type ViewBase } from '@nativescript/core';
import type { Picture } from '../image-source/picture.ts';
import { findIcon, findTabIcon, type Icon } from '../ui/icon/icon.ts';
import { createTabButton } from './bar.ts';
import { childrenProperty } from './children.ts';

export class TabStripItem extends View {
  static tapEvent = 'tap';
  static selectEvent = 'select';
  static unselectEvent = 'unselect';
  declare nativeViewProtected: HTMLElement;
  label = new Label();
  image = new Image();

  get index(): number {
    return (this.parent as { items?: ViewBase[] } | undefined)?.items?.indexOf(this) ?? -1;
  }

  get title(): string {
    return this.label.text;
  }

  set title(title: string) {
    this.label.text = title;
  }

  get iconSource(): Image['src'] {
    return this.image.src;
  }

  set iconSource(source: Image['src']) {
    this.image.src = source;
  }

  get iconClass(): string {
    return this.image.className;
  }

  set iconClass(className: string) {
    this.image.className = className;
  }

  override createNativeView(): HTMLElement {
    return createTabButton();
  }

  _addChildFromBuilder(_name: string, child: unknown): void {
    if (child instanceof Label) this.label = child;
    else if (child instanceof Image) this.image = child;
  }

  override eachChildView(visit: (child: View) => boolean): void {
    for (const part of [this.label, this.image]) if (part?.parent === this) visit(part);
  }

  override _contentElement(): undefined {
    return undefined;
  }

  _icon(isTinted: boolean, hasFixedSize: boolean): Icon | undefined {
    const { src, style } = this.image;
    if (!src || typeof src === 'string')
      return (hasFixedSize ? findTabIcon : findIcon)(src || undefined, style.fontInternal, isTinted);
    const picture = (src as ImageSource).getNativeSource?.() as Picture | undefined;
    return picture && { url: picture.url, isTinted };
  }
}

CSSType('TabStripItem')(TabStripItem);

for (const name of ['label', 'image'] as const) {
  childrenProperty<TabStripItem, View>(name, (item) => {
    // Text and fonts ask for layout by themselves, and the tab is drawn then.
    item[name].style.on('colorChange', item.requestLayout, item);
    item[name].on('srcChange', item.requestLayout, item);
    item.requestLayout();
  }).register(TabStripItem);
}
