/** The one pager. Its pages are its children, or else are made from its items, and only near the one that is shown. */
import {
  Builder,
  GridLayout,
  type KeyedTemplate,
  Label,
  LayoutBase,
  type Template,
  View,
  type ViewBase,
} from '@nativescript/core';
import { createElement } from '../../../engine/dom.ts';
import { bindItem, countOf, itemOf, type Items } from '../../../platform/lists/items.ts';
import { SCALE } from '../../../platform/platform/screen/index.ts';
import { limitOf, shrink } from '../../../platform/ui/core/view/box.ts';
import { elementOf } from '../../../platform/ui/core/view/element.ts';
import { layout } from '../../../platform/utils/layout-helper/index.ts';
import { refreshWithItems } from '../items.ts';
import { defineEvents, defineProperties, emit, flag, plain } from '../properties.ts';
import { Track } from './track.ts';
import './pager.css';

/** How a plugin's own properties would have the pager behave. Lengths are in device pixels. */
export interface Paging {
  index: number;
  isCircular?: boolean;
  isVertical?: boolean;
  canSwipe(step: number): boolean;
  /** Zero for none. */
  autoPlayMs: number;
  /** How much of each neighbour shows, and the gap on each side of a page. */
  peek?: number;
  spacing?: number;
  perPage?: number;
}

export abstract class PagedView extends LayoutBase {
  static knownFunctions = ['itemTemplateSelector'];
  declare items: Items;
  declare itemTemplate?: string | Template;
  declare itemTemplates?: KeyedTemplate[];
  declare itemTemplateSelector?: string | ((item: unknown, index: number, items: Items) => string);
  declare showIndicator: boolean;
  private readonly made = new Map<number, GridLayout>();
  private dots?: HTMLElement;
  private pitch = 1;
  private timer?: ReturnType<typeof setInterval>;
  private stopListening?: () => void;
  /** Set while the selection moves by a step, which in a circle may be from the last page to the first. */
  private step?: number;
  protected readonly track: Track;

  constructor() {
    super();
    const read = { paging: () => this.paging, pitch: () => this.pitch / SCALE };
    this.track = new Track({
      get axis() {
        return read.paging().isVertical ? 'y' : 'x';
      },
      get pitch() {
        return read.pitch();
      },
      canStep: (step) => this.paging.canSwipe(step) && this.neighbour(step) !== undefined,
      step: (step) => this.stepBy(step),
      onMoved: () => {
        this.placePages();
        this.onScrolled(this.index + this.track.offset, this.pitch / SCALE);
      },
      onDrag: (isDragging) => this.onDragged(isDragging),
    });
  }

  protected abstract get paging(): Paging;
  protected abstract select(index: number): void;
  protected abstract onScrolled(position: number, pitchDip: number): void;
  protected abstract onDragged(isDragging: boolean): void;

  /** Otherwise its pages are its children. */
  protected get makesPages(): boolean {
    return !!this.items;
  }

  get pageCount(): number {
    return this.makesPages ? countOf(this.items) : this.pages().size;
  }

  protected get index(): number {
    return Math.max(Math.min(this.paging.index || 0, this.pageCount - 1), 0);
  }

  pages(): Map<number, View> {
    if (this.makesPages) return this.made;
    const children: View[] = [];
    this.eachLayoutChild((child) => void children.push(child));
    return new Map(children.entries());
  }

  override initNativeView(): void {
    super.initNativeView();
    const element = elementOf(this)!;
    element.classList.add('ns-paged');
    Object.assign(element, { tabIndex: 0, role: 'group', ariaRoleDescription: 'carousel' });
    this.stopListening = this.track.listen(element);
  }

  override disposeNativeView(): void {
    this.stopListening?.();
    super.disposeNativeView();
  }

  override onLoaded(): void {
    super.onLoaded();
    this.makePages();
    this.restartAutoPlay();
  }

  override onUnloaded(): void {
    super.onUnloaded();
    clearInterval(this.timer);
  }

  refresh(): void {
    for (const index of this.made.keys()) this.dropPage(index);
    // Changes come in runs, and a framework may still be setting its templates.
    queueMicrotask(() => this.makePages());
  }

  restartAutoPlay(): void {
    clearInterval(this.timer);
    const { autoPlayMs } = this.paging;
    const turn = (): void => (this.neighbour(1) === undefined ? this.select(0) : this.stepBy(1));
    if (autoPlayMs > 0 && this.isLoaded)
      this.timer = setInterval(() => this.track.isHeld || turn(), autoPlayMs);
  }

  /** To be called when the selected index has changed. */
  showSelected(old: number, isAnimated = true): void {
    const step = this.step ?? Math.sign(this.index - Math.max(old, 0));
    this.makePages();
    if (this.isLoaded) this.track.glideFrom(isAnimated ? this.track.offset - step : 0);
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const { left, top, right, bottom } = this._insets();
    const specs = [shrink(widthSpec, left + right), shrink(heightSpec, top + bottom)];
    const axis = this.paging.isVertical ? 1 : 0;
    const room = layout.getMeasureSpecSize(specs[axis]);
    specs[axis] = shrink(specs[axis], room - this.pageLength(room));
    const sizes = [...this.pages().values()].map((page) => View.measureChild(this, page, specs[0], specs[1]));
    const most = [
      Math.max(0, ...sizes.map((size) => size.measuredWidth)),
      Math.max(0, ...sizes.map((size) => size.measuredHeight)),
    ];
    // As on a device it takes all the room that it is offered, and its pages' size only where there is no limit.
    const [width, height] = [limitOf(widthSpec) - left - right, limitOf(heightSpec) - top - bottom].map(
      (limit, at) => (limit < Infinity ? limit : most[at]),
    );
    this._setContentSize(width, height, widthSpec, heightSpec);
  }

  override onLayout(left: number, top: number, right: number, bottom: number): void {
    const { isVertical, peek = 0, spacing = 0 } = this.paging;
    const insets = this._insets();
    const starts = [insets.left, insets.top];
    const lengths = [right - left - insets.left - insets.right, bottom - top - insets.top - insets.bottom];
    const axis = isVertical ? 1 : 0;
    lengths[axis] = this.pageLength(lengths[axis]);
    starts[axis] += peek + spacing;
    this.pitch = lengths[axis] + 2 * spacing;
    for (const page of this.pages().values())
      View.layoutChild(this, page, starts[0], starts[1], starts[0] + lengths[0], starts[1] + lengths[1]);
    this.placePages();
  }

  private pageLength(room: number): number {
    const { peek = 0, spacing = 0, perPage = 1 } = this.paging;
    return Math.max(Math.round((room - 2 * peek) / perPage - 2 * spacing), 0);
  }

  private neighbour(step: number): number | undefined {
    const { pageCount } = this;
    const next = this.index + step;
    if (this.paging.isCircular && pageCount > 1) return ((next % pageCount) + pageCount) % pageCount;
    return next >= 0 && next < pageCount ? next : undefined;
  }

  private stepBy(step: number): void {
    this.step = step;
    this.select(this.neighbour(step)!);
    this.step = undefined;
  }

  private placePages(): void {
    const { index, pageCount } = this;
    const { isCircular, isVertical, perPage = 1 } = this.paging;
    for (const [at, page] of this.pages()) {
      let distance = at - index - this.track.offset;
      if (isCircular) distance -= pageCount * Math.round(distance / pageCount);
      const element = elementOf(page);
      if (!element) continue;
      element.style.transform = `translate${isVertical ? 'Y' : 'X'}(${(distance * this.pitch) / SCALE}px)`;
      element.inert = at < index || at >= index + perPage;
    }
    const count = this.showIndicator && pageCount > 1 ? pageCount : 0;
    this.dots ??= createElement('div', 'ns-dots');
    if (this.dots.children.length !== count || !this.dots.children[index]?.className)
      this.dots.replaceChildren(
        ...Array.from({ length: count }, (_, at) => createElement('span', at === index ? 'ns-current' : '')),
      );
    if (count > 0 && !this.dots.isConnected) elementOf(this)?.append(this.dots);
  }

  private makePages(): void {
    if (!this.isLoaded) return;
    this.requestLayout();
    if (!this.makesPages) return;
    const reach = (this.paging.perPage ?? 1) + 1;
    const wanted = Array.from({ length: reach + 3 }, (_, step) => this.neighbour(step - 2));
    for (const index of this.made.keys()) if (!wanted.includes(index)) this.dropPage(index);
    for (const index of wanted) {
      if (index === undefined || this.made.has(index)) continue;
      // A framework's template may have no view of its own to place.
      const page = new GridLayout();
      page.addChild(this.viewFor(index));
      this.made.set(index, page);
      this.addChild(page);
    }
  }

  private dropPage(index: number): void {
    const page = this.made.get(index)!;
    this.made.delete(index);
    emit(this, 'itemDisposing', { index, view: page.getChildAt(0) });
    this.removeChild(page);
  }

  private viewFor(index: number): View {
    const item = itemOf(this.items, index);
    const key = this._itemTemplateSelector(item, index);
    const keyed = this.itemTemplates?.find((template) => template.key === key);
    const view =
      keyed?.createView() ?? (this.itemTemplate ? Builder.parse(this.itemTemplate, this) : undefined);
    const loading = { eventName: 'itemLoading', object: this, index, view, bindingContext: item };
    this.notify(loading);
    const shown = loading.view ?? Object.assign(new Label(), { text: String(item) });
    bindItem(shown, item);
    return shown;
  }

  /** Vue's wrapper asks by this name. */
  _itemTemplateSelector(item: unknown, index: number): string {
    const selector = this.itemTemplateSelector;
    if (typeof selector !== 'string') return selector?.(item, index, this.items) ?? 'default';
    const reader: ViewBase = new Label();
    reader.bind({ sourceProperty: null!, targetProperty: 'templateKey', expression: selector });
    reader.bindingContext = item && typeof item === 'object' ? Object.assign(item, { $index: index }) : item;
    return reader.get('templateKey') as string;
  }
}

defineEvents(PagedView, 'itemLoading itemDisposing');
defineProperties(PagedView, { items: plain() }, (view, _name, items, old) =>
  refreshWithItems(view, items, old),
);
defineProperties(
  PagedView,
  {
    itemTemplate: plain(),
    itemTemplates: { valueConverter: (markup) => Builder.parseMultipleTemplates(markup, undefined) },
    itemTemplateSelector: plain(),
  },
  (view) => view.refresh(),
);

export function defineIndicator(type: { prototype: PagedView }, isShown: boolean): void {
  defineProperties(type, { showIndicator: flag(isShown) }, (view) => view.requestLayout());
}
