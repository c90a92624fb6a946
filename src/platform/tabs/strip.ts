/** TabStrip: the bar of a Tabs or a BottomNavigation. */
import { booleanConverter, Color, CssProperty, CSSType, Property, Style, View } from '@nativescript/core';
import { IS_IOS_LOOK } from '../look/look.ts';
import { pixels, px } from '../ui/core/view/box.ts';
import { elementOf } from '../ui/core/view/element.ts';
import { tint } from '../ui/styling/control-colors.ts';
import { type Tab, TabBar } from './bar.ts';
import { childrenProperty, including } from './children.ts';
import type { TabNavigationBase } from './navigation.ts';
import { TabStripItem } from './strip-item.ts';

function colorProperty(name: string, cssName: string): CssProperty<Style, Color> {
  return new CssProperty({
    name,
    cssName,
    affectsLayout: true,
    equalityComparer: Color.equals,
    valueConverter: (text) => new Color(text),
  });
}

export const highlightColorProperty = colorProperty('highlightColor', 'highlight-color');
export const selectedItemColorProperty = colorProperty('selectedItemColor', 'selected-item-color');
export const unSelectedItemColorProperty = colorProperty('unSelectedItemColor', 'un-selected-item-color');

export class TabStrip extends View {
  static itemTapEvent = 'itemTap';
  declare nativeViewProtected: HTMLElement;
  declare items: TabStripItem[] | undefined;
  declare iosIconRenderingMode: 'automatic' | 'alwaysOriginal' | 'alwaysTemplate';
  declare isIconSizeFixed: boolean;
  declare highlightColor: Color | undefined;
  declare selectedItemColor: Color | undefined;
  declare unSelectedItemColor: Color | undefined;
  private bar?: TabBar;

  private get host(): TabNavigationBase {
    return this.parent as TabNavigationBase;
  }

  override createNativeView(): HTMLElement {
    this.bar = new TabBar((index) => {
      const item = this.items![index];
      item.notify({ eventName: TabStripItem.tapEvent, object: item });
      this.notify({ eventName: TabStrip.itemTapEvent, object: this, index });
      this.host?._pager?.press(index);
    });
    return this.bar.element;
  }

  override disposeNativeView(): void {
    this.bar = undefined;
    super.disposeNativeView();
  }

  _addArrayFromBuilder(name: string, items: TabStripItem[]): void {
    if (name === 'items') this.items = items;
  }

  _addChildFromBuilder(_name: string, child: unknown): void {
    if (child instanceof TabStripItem) this.items = including(this.items, child);
  }

  /** Angular takes a child away without a word to `items`. */
  override _removeView(child: View): void {
    super._removeView(child);
    if (this.items?.includes(child as TabStripItem)) this.items = this.items.filter((item) => item !== child);
  }

  override eachChildView(visit: (child: View) => boolean): void {
    for (const item of this.items ?? []) if (item.parent === this) visit(item);
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const { selectedIndex = -1, _barKind = 'strip' } = this.host;
    const tabs = (this.items ?? []).map((item, index) => this.tabOf(item, index));
    this._setContentSize(0, pixels(this.bar!.draw(tabs, selectedIndex, _barKind)), widthSpec, heightSpec);
    tint(this, 'tab-highlight', this.highlightColor);
  }

  override onLayout(): void {
    const { style } = this.nativeViewProtected;
    style.paddingBlock = `${px(this.effectivePaddingTop)} ${px(this.effectivePaddingBottom)}`;
    style.paddingLeft = px(this.effectivePaddingLeft);
    style.paddingRight = px(this.effectivePaddingRight);
  }

  private tabOf(item: TabStripItem, index: number): Tab {
    const pane = this.host.items?.[index];
    const { label, image } = item;
    const color = index === this.host.selectedIndex ? this.selectedItemColor : this.unSelectedItemColor;
    const isTinted = IS_IOS_LOOK ? this.iosIconRenderingMode !== 'alwaysOriginal' : !!color;
    return {
      button: item.nativeViewProtected,
      pane: pane && elementOf(pane),
      title: label.text,
      textTransform: label.style.textTransform,
      font: label.style.fontInternal,
      icon: item._icon(isTinted, this.isIconSizeFixed),
      color: color ?? label.color,
      iconColor: color ?? image.color,
    };
  }
}

CSSType('TabStrip')(TabStrip);

export const iosIconRenderingModeProperty = new Property<TabStrip, string>({
  name: 'iosIconRenderingMode',
  defaultValue: 'automatic',
  affectsLayout: true,
});
export const isIconSizeFixedProperty = new Property<TabStrip, boolean>({
  name: 'isIconSizeFixed',
  defaultValue: true,
  affectsLayout: true,
  valueConverter: booleanConverter,
});

iosIconRenderingModeProperty.register(TabStrip);
isIconSizeFixedProperty.register(TabStrip);
childrenProperty<TabStrip, TabStripItem[]>('items', (strip) => {
  (strip.parent as TabNavigationBase | undefined)?._markSelectedTab?.();
  strip.requestLayout();
}).register(TabStrip);

for (const property of [highlightColorProperty, selectedItemColorProperty, unSelectedItemColorProperty]) {
  property.register(Style);
  // So that markup can set it as an attribute too.
  Object.defineProperty(TabStrip.prototype, property.name, {
    get(this: TabStrip) {
      return this.style.get(property.name) as unknown;
    },
    set(this: TabStrip, color: Color | string) {
      Reflect.set(this.style, property.name, color);
    },
  });
}
