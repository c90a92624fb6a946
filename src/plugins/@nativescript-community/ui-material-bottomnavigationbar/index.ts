/** The web implementation of @nativescript-community/ui-material-bottomnavigationbar: a row of tabs, with no pages of its own. */
import { type Color, CSSType, GridLayout, Image, Label, StackLayout, type View } from '@nativescript/core';
import { numbered } from '../../_shared/enums.ts';
import { describedBy, Part, PartOwner } from '../../_shared/parts.ts';
import {
  amount,
  colour,
  defineEvents,
  defineProperties,
  defineStyles,
  emit,
  flag,
  plain,
} from '../../_shared/properties.ts';

export const TitleVisibility = numbered('selected always never');

const HEIGHT_DIP = 56;

export class BottomNavigationTab extends Part {
  declare title?: string;
  declare icon: unknown;
  declare isSelectable: boolean;
  declare badge?: string;
  declare activeColor?: Color;
  declare inactiveColor?: Color;

  showBadge(value?: number): void {
    this.badge = String(value || '•');
  }

  removeBadge(): void {
    this.badge = undefined;
  }
}

export class BottomNavigationBar extends PartOwner {
  declare tabs?: BottomNavigationTab[];
  declare selectedTabIndex: number;
  declare titleVisibility: string | number;
  declare autoClearBadge: boolean;
  declare activeColor?: Color;
  declare inactiveColor?: Color;
  declare badgeColor?: Color;
  declare badgeTextColor?: Color;

  get items(): BottomNavigationTab[] {
    return this.tabs ?? [];
  }

  override _addChildFromBuilder(_name: string, tab: unknown): void {
    if (tab instanceof BottomNavigationTab) this.tabs = [...this.items, tab];
  }

  selectTab(index: number): void {
    this.selectedTabIndex = index;
  }

  showBadge(index: number, value?: number): void {
    this.items[index]?.showBadge(value);
  }

  removeBadge(index: number): void {
    this.items[index]?.removeBadge();
  }

  protected rebuild(): void {
    const tabs = this.listOf<BottomNavigationTab>(this.items);
    const row = Object.assign(new GridLayout(), {
      height: HEIGHT_DIP,
      columns: tabs.map(() => '*').join() || '*',
    });
    for (const [col, tab] of tabs.entries()) row.addChild(Object.assign(this.cellOf(tab, col), { col }));
    this.showInner(row);
  }

  private cellOf(tab: BottomNavigationTab, index: number): View {
    const { title, icon, badge, isSelectable } = tab;
    const isSelected = index === this.selectedTabIndex;
    const color = isSelected
      ? (tab.activeColor ?? this.activeColor ?? '#0b57d0')
      : (tab.inactiveColor ?? this.inactiveColor ?? 'gray');
    const titles = TitleVisibility[this.titleVisibility as 'always'] ?? this.titleVisibility;
    const shown = [this.titleVisibility, titles];
    const column = Object.assign(new StackLayout(), { verticalAlignment: 'middle' });
    if (icon) column.addChild(Object.assign(new Image(), { src: icon, tintColor: color, height: 24 }));
    if (shown.includes('always') || (isSelected && !shown.includes('never')))
      column.addChild(
        Object.assign(new Label(), { text: title, color, fontSize: 12, textAlignment: 'center' }),
      );
    const cell = Object.assign(new GridLayout(), {
      accessibilityRole: 'button',
      accessibilityLabel: title,
      accessibilityState: isSelected ? 'selected' : undefined,
    });
    cell.addChild(column);
    if (badge)
      cell.addChild(
        Object.assign(new Label(), {
          text: badge,
          color: this.badgeTextColor ?? 'white',
          backgroundColor: this.badgeColor ?? '#b3261e',
          fontSize: 11,
          padding: '1 5',
          borderRadius: 8,
          horizontalAlignment: 'center',
          verticalAlignment: 'top',
          margin: '4 0 0 28',
        }),
      );
    cell.on('tap', () =>
      isSelected
        ? emit(this, 'tabReselected', { index })
        : isSelectable
          ? this.selectTab(index)
          : emit(this, 'tabPressed', { index }),
    );
    return cell;
  }
}
CSSType('BottomNavigationBar')(BottomNavigationBar);

defineEvents(BottomNavigationBar, 'tabPressed tabSelected tabReselected');
describedBy(BottomNavigationTab, 'title icon badge', {
  isSelectable: flag(true),
  activeColor: colour,
  inactiveColor: colour,
});
describedBy(BottomNavigationBar, 'tabs', { titleVisibility: plain('always'), autoClearBadge: flag(true) });
defineStyles(
  BottomNavigationBar,
  { activeColor: colour, inactiveColor: colour, badgeColor: colour, badgeTextColor: colour },
  (view) => view.reload(),
);
defineProperties(BottomNavigationBar, { selectedTabIndex: amount(0) }, (view, _name, newIndex, oldIndex) => {
  if (view.autoClearBadge) view.removeBadge(newIndex as number);
  view.reload();
  emit(view, 'tabSelected', { oldIndex, newIndex });
});
