/**
 * Tabs and BottomNavigation, which were core's until version 8 and are the Material plugins' since.
 * They do not extend the plugins' shared files, because an older app has not installed those.
 */
import { booleanConverter, CoercibleProperty, CSSType, Property, View } from '@nativescript/core';
import { createElement } from '../../engine/dom.ts';
import { filling, shrink, UNLIMITED } from '../ui/core/view/box.ts';
import { elementOf } from '../ui/core/view/element.ts';
import type { BarKind } from './bar.ts';
import { childrenProperty, including } from './children.ts';
import { TabContentItem } from './content-item.ts';
import { Pager, type PagerHost } from './pager.ts';
import { raiseFrames } from './pane.ts';
import { TabStripItem } from './strip-item.ts';
import { TabStrip } from './strip.ts';

export const TabsPosition = { Top: 'top', Bottom: 'bottom' } as const;

export class TabNavigationBase extends View {
  static selectedIndexChangedEvent = 'selectedIndexChanged';
  static selectedEvent = 'selected';
  static unselectedEvent = 'unselected';
  declare items: TabContentItem[] | undefined;
  declare tabStrip: TabStrip | undefined;
  declare selectedIndex: number;
  declare tabsPosition: 'top' | 'bottom';
  declare swipeEnabled: boolean;
  declare animationEnabled: boolean;
  declare unloadOnTabChange: boolean;
  _barKind: BarKind = 'strip';
  override _reachesEdges = true;
  _pager?: Pager;
  private markedTab?: TabStripItem;
  private stripHeight = 0;

  get _paging(): PagerHost['_paging'] {
    return {
      slides: this.animationEnabled,
      swipes: this.swipeEnabled,
      unloadsHidden: this.unloadOnTabChange,
    };
  }

  override createNativeView(): HTMLElement {
    const element = createElement('div', 'ns-view');
    element.append((this._pager = new Pager(this)).element);
    return element;
  }

  override disposeNativeView(): void {
    this._pager?.dispose();
    this._pager = undefined;
    super.disposeNativeView();
  }

  _addArrayFromBuilder(name: string, items: TabContentItem[]): void {
    if (name === 'items') this.items = items;
  }

  _addChildFromBuilder(_name: string, child: unknown): void {
    if (child instanceof TabContentItem) this.items = including(this.items, child);
    else if (child instanceof TabStrip) this.tabStrip = child;
  }

  /** Angular takes a child away without a word to `items`. */
  override _removeView(child: View): void {
    super._removeView(child);
    if (child === this.tabStrip) this.tabStrip = undefined;
    if (this.items?.includes(child as TabContentItem))
      this.items = this.items.filter((item) => item !== child);
  }

  override eachChildView(visit: (child: View) => boolean): void {
    for (const child of [...(this.items ?? []), this.tabStrip]) if (child?.parent === this) visit(child);
  }

  override _contentElement(child: View): HTMLElement | undefined {
    return child instanceof TabStrip ? super._contentElement(child) : this._pager?.element;
  }

  override _contentOrigin(child: View): { x: number; y: number } {
    return child instanceof TabStrip ? super._contentOrigin(child) : { x: 0, y: 0 };
  }

  override onLoaded(): void {
    selectedIndexProperty.coerce(this);
    this._pager?.show();
    super.onLoaded();
    raiseFrames(this.items?.[this.selectedIndex]);
    // A framework may add the children a moment later.
    setTimeout(() => this.warnIfEmpty());
  }

  private warnIfEmpty(): void {
    if (!this.isLoaded || this.tabStrip || this.items?.some((item) => item instanceof TabContentItem)) return;
    console.warn(
      `[nsweb] <${this.typeName}> has no TabStrip and no TabContentItem, so it shows nothing. Give it a TabStrip, and a TabContentItem for each tab.`,
    );
  }

  onSelectedIndexChanged(oldIndex: number, newIndex: number): void {
    if (this.isLoaded) this._pager?.show();
    this._markSelectedTab();
    this.items?.[oldIndex]?.content?.notify({ eventName: TabNavigationBase.unselectedEvent, object: this });
    this.items?.[newIndex]?.content?.notify({ eventName: TabNavigationBase.selectedEvent, object: this });
    this.notify({ eventName: TabNavigationBase.selectedIndexChangedEvent, object: this, oldIndex, newIndex });
  }

  /** The selected tab is `:active` to stylesheets. */
  _markSelectedTab(): void {
    const before = this.markedTab;
    const now = (this.markedTab = this.tabStrip?.items?.[this.selectedIndex]);
    this.tabStrip?.requestLayout();
    if (before === now) return;
    now?._addVisualState('highlighted');
    now?.notify({ eventName: TabStripItem.selectEvent, object: now });
    before?._removeVisualState('highlighted');
    before?.notify({ eventName: TabStripItem.unselectEvent, object: before });
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    heightSpec = filling(heightSpec);
    const { left, top, right, bottom } = this._insets();
    const innerWidth = shrink(widthSpec, left + right);
    this.stripHeight = View.measureChild(this, this.tabStrip!, innerWidth, UNLIMITED).measuredHeight;
    const { width, height } = this._pager!.measure(
      innerWidth,
      shrink(heightSpec, top + bottom + this.stripHeight),
    );
    this._setContentSize(width, height + this.stripHeight, widthSpec, heightSpec);
  }

  override onLayout(left: number, top: number, right: number, bottom: number): void {
    const isOnTop = this.tabsPosition === TabsPosition.Top;
    const box = this._pager!.layout(right - left, bottom - top, this.stripHeight, isOnTop);
    if (!this.tabStrip) return;
    View.layoutChild(this, this.tabStrip, box.left, box.top, box.right, box.bottom);
    this._pager!.putBar(elementOf(this.tabStrip)!, isOnTop);
  }
}

export class Tabs extends TabNavigationBase {}

export class BottomNavigation extends TabNavigationBase {
  override _barKind: BarKind = 'navigation';
  override tabsPosition: 'top' | 'bottom' = TabsPosition.Bottom;
  override swipeEnabled = false;
  override animationEnabled = false;
}

CSSType('Tabs')(Tabs);
CSSType('BottomNavigation')(BottomNavigation);

function switchedOn(name: string): Property<TabNavigationBase, boolean> {
  return new Property({ name, defaultValue: true, valueConverter: booleanConverter });
}

export const selectedIndexProperty = new CoercibleProperty<TabNavigationBase, number>({
  name: 'selectedIndex',
  defaultValue: -1,
  valueConverter: (text) => parseInt(text, 10),
  coerceValue: (tabs, index) => Math.min(Math.max(index || 0, 0), (tabs.items?.length ?? 0) - 1),
  valueChanged: (tabs, oldIndex, newIndex) => tabs.onSelectedIndexChanged(oldIndex, newIndex),
});
export const itemsProperty = childrenProperty<TabNavigationBase, TabContentItem[]>('items', (tabs) => {
  if (!tabs.isLoaded) return;
  selectedIndexProperty.coerce(tabs);
  tabs._pager?.show();
  tabs._markSelectedTab();
});
export const tabStripProperty = childrenProperty<TabNavigationBase, TabStrip>('tabStrip', (tabs) => {
  tabs._markSelectedTab();
  tabs.requestLayout();
});
export const tabsPositionProperty = new Property<TabNavigationBase, string>({
  name: 'tabsPosition',
  defaultValue: TabsPosition.Top,
  affectsLayout: true,
});
export const swipeEnabledProperty = switchedOn('swipeEnabled');
export const animationEnabledProperty = switchedOn('animationEnabled');
export const unloadOnTabChangeProperty = switchedOn('unloadOnTabChange');

for (const property of [
  selectedIndexProperty,
  itemsProperty,
  tabStripProperty,
  tabsPositionProperty,
  swipeEnabledProperty,
  animationEnabledProperty,
  unloadOnTabChangeProperty,
])
  property.register(TabNavigationBase);
