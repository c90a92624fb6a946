/** The Material tabs' methods that style their strip. Each sets the property that it stands for. */
import { TabNavigationBase } from '../../../platform/tabs/navigation.ts';
import { addMembers, fieldsOf } from '../../_shared/members.ts';

const OF_STRIP = {
  BackgroundColor: 'backgroundColor',
  Color: 'color',
  HighlightColor: 'highlightColor',
  SelectedItemColor: 'selectedItemColor',
  UnSelectedItemColor: 'unSelectedItemColor',
  TextTransform: 'textTransform',
};
const OF_ITEM = {
  ItemTitle: 'title',
  IconSource: 'iconSource',
  IconColor: 'color',
  ItemColor: 'color',
  ItemBackgroundColor: 'backgroundColor',
  ItemFontSize: 'fontSize',
  ItemTextTransform: 'textTransform',
};

/** A text's transform and its size belong to the style alone. */
function holderOf(view: { style: object }, property: string): Record<string, unknown> {
  return fieldsOf(property in view ? view : view.style);
}

for (const [name, property] of Object.entries(OF_STRIP))
  addMembers(TabNavigationBase, {
    [`getTabBar${name}`](this: TabNavigationBase): unknown {
      return this.tabStrip && holderOf(this.tabStrip, property)[property];
    },
    [`setTabBar${name}`](this: TabNavigationBase, value: unknown): void {
      if (this.tabStrip) holderOf(this.tabStrip, property)[property] = value;
    },
  });
for (const [name, property] of Object.entries(OF_ITEM))
  addMembers(TabNavigationBase, {
    [`setTabBar${name}`]: (item: { style: object }, value: unknown) =>
      void (holderOf(item, property)[property] = value),
  });
