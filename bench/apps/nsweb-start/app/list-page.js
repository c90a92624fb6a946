import { makeItems } from '../../items.js';

export function onNavigatingTo({ object: page }) {
  page.bindingContext ??= { items: makeItems(100) };
}

export function onItemTap({ object: list, index }) {
  list.page.frame.navigate({ moduleName: 'detail-page', bindingContext: list.items[index] });
}
