/** RadListView's three layouts. They only hold settings, and tell their list when one changes. */
import { Property } from '@nativescript/core/ui/core/properties';
import { ListViewLayoutBase } from 'nativescript-ui-listview/common';

export class ListViewLinearLayout extends ListViewLayoutBase {
  _onChange?: () => void;

  protected override onScrollDirectionChanged(): void {
    this._onChange?.();
  }

  protected override onItemWidthChanged(): void {
    this._onChange?.();
  }

  protected override onItemHeightChanged(): void {
    this._onChange?.();
  }
}

export class ListViewGridLayout extends ListViewLinearLayout {
  static readonly spanCountProperty = new Property<ListViewGridLayout, number>({
    name: 'spanCount',
    defaultValue: 2,
    valueConverter: (value) => parseInt(value, 10),
    valueChanged: (layout) => layout._onChange?.(),
  });

  declare spanCount: number;
}

ListViewGridLayout.spanCountProperty.register(ListViewGridLayout);

export class ListViewStaggeredLayout extends ListViewGridLayout {}
