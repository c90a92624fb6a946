/** Properties whose values are a view's children. */
import { Property, type ViewBase } from '@nativescript/core';

/**
 * A child that is in both the old value and the new is left as it is: Vue adds each with a new array.
 * `onChange` is called once the children are in place.
 */
export function childrenProperty<Owner extends ViewBase, Value extends ViewBase | ViewBase[] | undefined>(
  name: string,
  onChange: (owner: Owner) => void,
): Property<Owner, Value> {
  return new Property<Owner, Value>({
    name,
    valueChanged(owner, oldValue, newValue) {
      const [before, now] = [oldValue, newValue].map((value) => [value ?? []].flat() as ViewBase[]);
      for (const child of before)
        if (child.parent === owner && !now.includes(child)) owner._removeView(child);
      for (const child of now) if (child.parent !== owner) owner._addView(child);
      onChange(owner);
    },
  });
}

/** The same items with one more, unless it is among them. */
export function including<Item>(items: Item[] | undefined, item: Item): Item[] {
  return items?.includes(item) ? items : [...(items ?? []), item];
}
