/** The web implementation of nativescript-drop-down: a real `select`. */
import { CoercibleProperty, CSSType, ObservableArray } from '@nativescript/core';
import { createElement } from '../../engine/dom.ts';
import { fontExtent, textWidth } from '../../engine/text/font-metrics.ts';
import { pixels } from '../../platform/ui/core/view/box.ts';
import { fontCss } from '../../platform/ui/styling/font.ts';
import { TextBase, type TextDefaults } from '../../platform/ui/text-base/index.ts';
import { arrayOf, refreshWithItems } from '../_shared/items.ts';
import { defineEvents, defineProperties, emit, plain } from '../_shared/properties.ts';
import { unhonouredProperties } from '../_shared/unhonoured.ts';
import './drop-down.css';

const ARROW_DIP = 28;

export class ValueList<Value> extends ObservableArray<{ value: Value; display: string }> {
  getDisplay(index?: number | null): string | null {
    return index === null || index === undefined ? null : (this.getItem(index)?.display ?? '');
  }

  getValue(index?: number | null): Value | null {
    return this.getItem(index ?? Infinity)?.value ?? null;
  }

  getIndex(value: Value): number | null {
    const index = this.findIndex((item) => item.value === value);
    return index < 0 ? null : index;
  }
}

export class DropDown extends TextBase {
  declare nativeViewProtected: HTMLSelectElement;
  declare items?: { length: number; getDisplay?(index: number): string };
  declare selectedIndex: number | null;
  declare hint: string;
  private isOpen = false;

  override get textDefaults(): TextDefaults {
    return { size: 16, paddingX: 4, paddingY: 8 };
  }

  private get labels(): string[] {
    return arrayOf(this.items).map((item, index) => this.items!.getDisplay?.(index) ?? String(item ?? index));
  }

  override createNativeView(): HTMLElement {
    const select = createElement('select', 'ns-view ns-drop-down');
    select.addEventListener('click', () => this.setOpen(true));
    select.addEventListener('blur', () => this.setOpen(false));
    select.addEventListener('change', () => {
      const oldIndex = this.selectedIndex;
      // The first option is the hint.
      this.selectedIndex = select.selectedIndex - 1;
      emit(this, 'selectedIndexChanged', { oldIndex, newIndex: this.selectedIndex });
      this.setOpen(false);
    });
    return select;
  }

  override initNativeView(): void {
    super.initNativeView();
    this.refresh();
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const font = fontCss(this.style.fontInternal, this.textDefaults);
    this.nativeViewProtected.style.font = font;
    const { ascent, descent } = fontExtent(font);
    const width = [this.hint ?? '', ...this.labels].reduce(
      (most, label) => Math.max(most, textWidth(label, font)),
      0,
    );
    this._setContentSize(pixels(width + ARROW_DIP), pixels(ascent + descent + 2), widthSpec, heightSpec);
  }

  refresh(): void {
    selectedIndexProperty.coerce(this);
    this.draw();
  }

  draw(): void {
    const select = this.nativeViewProtected;
    if (!select) return;
    const { labels, selectedIndex, hint } = this;
    select.replaceChildren(
      Object.assign(new Option(hint ?? ''), { hidden: true, disabled: true }),
      ...labels.map((label) => new Option(label)),
    );
    select.selectedIndex = Number.isFinite(selectedIndex) ? selectedIndex! + 1 : 0;
    if (!this.accessibilityLabel) select.ariaLabel = hint || 'Choice';
    this.requestLayout();
  }

  open(): void {
    if (!this.isEnabled) return;
    this.nativeViewProtected.focus();
    if (navigator.userActivation?.isActive) this.nativeViewProtected.showPicker?.();
    this.setOpen(true);
  }

  close(): void {
    this.nativeViewProtected.blur();
  }

  private setOpen(isOpen: boolean): void {
    if (isOpen !== this.isOpen) emit(this, isOpen ? 'opened' : 'closed');
    this.isOpen = isOpen;
  }
}
CSSType('DropDown')(DropDown);

defineEvents(DropDown, 'opened closed selectedIndexChanged');
export const { itemsProperty } = defineProperties(DropDown, { items: plain() }, (view, _name, items, old) =>
  refreshWithItems(view, items, old),
);
export const { hintProperty } = defineProperties(DropDown, { hint: plain('') }, (view) => view.refresh());
export const selectedIndexProperty = new CoercibleProperty<DropDown, number | null>({
  name: 'selectedIndex',
  defaultValue: null,
  valueConverter: (text) => parseInt(text, 10),
  coerceValue: ({ items }, index) =>
    items?.length ? index && Math.min(Math.max(index, 0), items.length - 1) : null,
  valueChanged: (view) => view.draw(),
});
selectedIndexProperty.register(DropDown);
unhonouredProperties(DropDown, 'DropDown', 'itemsPadding itemsTextAlignment');
