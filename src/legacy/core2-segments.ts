/** Before core 3, any object with a title was an item of a SegmentedBar. */
import { itemsProperty } from '@nativescript/core/ui/segmented-bar/segmented-bar-common';
import { SegmentedBar, SegmentedBarItem } from '../platform/ui/segmented-bar/index.ts';

const itemOf = (given: { title?: string }): SegmentedBarItem =>
  given instanceof SegmentedBarItem ? given : Object.assign(new SegmentedBarItem(), given);

Object.defineProperty(SegmentedBar.prototype, 'items', {
  configurable: true,
  get: itemsProperty.get,
  set(this: SegmentedBar, items: { title?: string }[]) {
    itemsProperty.set.call(this, Array.isArray(items) ? items.map(itemOf) : items);
  },
});
