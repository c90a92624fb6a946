/** Telerik's views are described by parts, such as axes and validators, which markup nests but nothing draws. */
import { ObservableArray, View, ViewBase } from '@nativescript/core';
import { arrayOf } from './items.ts';
import { fieldsOf } from './members.ts';
import { defineProperties, type Kind, plain } from './properties.ts';

const LISTS = /^(series|palettes|entries|annotations|groups|properties|validators)$/;

/** A framework names a child by its class, and puts it in place by itself. Markup names the property. */
function addPart(holder: object, name: string, part: unknown): void {
  if (!/^[a-z]/.test(name)) return;
  const fields = fieldsOf(holder);
  fields[name] = LISTS.test(name) ? new ObservableArray([...arrayOf(fields[name]), part]) : part;
}

export class Part extends ViewBase {
  owner?: PartOwner;

  _addChildFromBuilder(name: string, part: unknown): void {
    addPart(this, name, part);
  }

  updateOwner(): void {
    this.owner?.redraw();
  }
}

/** Declares properties, each of which has its owner drawn again. `names` are those that need no conversion. */
export function describedBy(
  type: { prototype: Part | PartOwner },
  names: string,
  kinds: Record<string, Kind> = {},
): void {
  const all = {
    ...Object.fromEntries(
      names
        .split(' ')
        .filter(Boolean)
        .map((name) => [name, plain()]),
    ),
    ...kinds,
  };
  defineProperties(type, all, (each) => (each instanceof Part ? each.updateOwner() : each.redraw()));
}

/** It is a plain View to frameworks, as on a device, though it may show one view of its own making. */
export abstract class PartOwner extends View {
  private inner?: View;
  private isStale = false;
  private watched: ObservableArray<unknown>[] = [];

  constructor() {
    super();
    this.on('bindingContextChange', () => this.redraw());
  }

  /** Draws it afresh. It runs once for a run of changes. */
  protected abstract rebuild(): void;

  _addChildFromBuilder(name: string, part: unknown): void {
    addPart(this, name, part);
  }

  /** The plugins' own method, by which an app says that its data has changed. */
  reload(): void {
    this.redraw();
  }

  redraw(): void {
    if (this.isStale) return;
    this.isStale = true;
    queueMicrotask(() => this.flush());
  }

  override onLoaded(): void {
    super.onLoaded();
    this.isStale = true;
    this.flush();
  }

  override onUnloaded(): void {
    super.onUnloaded();
    this.unwatch();
  }

  override eachChildView(callback: (child: View) => boolean): void {
    if (this.inner) callback(this.inner);
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const { measuredWidth = 0, measuredHeight = 0 } = this.inner
      ? View.measureChild(this, this.inner, widthSpec, heightSpec)
      : {};
    this._setContentSize(measuredWidth, measuredHeight, widthSpec, heightSpec);
  }

  override onLayout(left: number, top: number, right: number, bottom: number): void {
    const insets = this._insets();
    if (this.inner)
      View.layoutChild(
        this,
        this.inner,
        insets.left,
        insets.top,
        right - left - insets.right,
        bottom - top - insets.bottom,
      );
  }

  protected showInner(view: View): void {
    if (this.inner) this._removeView(this.inner);
    this._addView((this.inner = view));
    this.requestLayout();
  }

  /** Gives a list's items, and draws again when it changes. */
  protected listOf<Item>(list: unknown): Item[] {
    if (list instanceof ObservableArray && !this.watched.includes(list)) {
      list.on('change', this.redraw, this);
      this.watched.push(list);
    }
    return arrayOf<Item>(list).map((item) => this.adopt(item));
  }

  /** Gives a part this view's binding context, and hears of its changes. */
  protected adopt<Item>(part: Item): Item {
    if (part instanceof Part) Object.assign(part, { owner: this, bindingContext: this.bindingContext });
    return part;
  }

  private flush(): void {
    try {
      if (!this.isStale || !this.isLoaded) return;
      this.unwatch();
      this.rebuild();
    } finally {
      this.isStale = false;
    }
  }

  private unwatch(): void {
    for (const list of this.watched.splice(0)) list.off('change', this.redraw, this);
  }
}
