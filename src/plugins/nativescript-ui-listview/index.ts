/** The web implementation of nativescript-ui-listview. */
import { Builder } from '@nativescript/core/ui/builder';

export * from 'nativescript-ui-listview/common';
// Its name before version 6.
export { ListViewViewType as ListViewViewTypes } from 'nativescript-ui-listview/common';
export { ListViewGridLayout, ListViewLinearLayout, ListViewStaggeredLayout } from './layouts.ts';
export { RadListView } from './list-view.ts';

for (const part of ['itemSwipe', 'loadOnDemandItem', 'headerItem', 'footerItem', 'group'])
  Builder.knownTemplates.add(`${part}Template`);
