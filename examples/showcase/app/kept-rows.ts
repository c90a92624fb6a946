import { type ObservableArray, Repeater, type Template, type View } from '@nativescript/core';

/** A Repeater builds every row anew for any change, which would take a row from under the finger. This keeps them. */
export class KeptRows extends Repeater {
  private rows = new Map<unknown, View>();

  override refresh(): void {
    const items = (this.items as unknown[] | ObservableArray<unknown> | undefined)?.map((item) => item) ?? [];
    const wanted = new Set<unknown>(items);
    for (const [item, row] of this.rows) {
      if (wanted.has(item)) continue;
      this.itemsLayout.removeChild(row);
      this.rows.delete(item);
    }
    for (const [index, item] of [...wanted].entries()) {
      if (this.rows.has(item)) continue;
      const row = (this.itemTemplate as Template)() as View;
      row.bindingContext = item;
      this.rows.set(item, row);
      this.itemsLayout.insertChild(row, index);
    }
  }
}
