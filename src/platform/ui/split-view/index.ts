/** SplitView: its children as columns, side by side where there is room and one at a time where there is not. */
import type { View } from '@nativescript/core';
import { displayModeProperty, SplitViewBase } from '@nativescript/core/ui/split-view/split-view-common';
import { exactly, limitOf, pixels } from '../core/view/box.ts';
import { elementOf } from '../core/view/element.ts';
import { ViewHelper } from '../core/view/view-helper/index.ts';

export * from '@nativescript/core/ui/split-view/split-view-common';

const ROLES = ['primary', 'supplementary', 'secondary', 'inspector'] as const;
type Role = (typeof ROLES)[number];

const COLUMN_WIDTH_DIP = 320;
/** Below this, as on a phone, there is room for one column. */
const COMPACT_BELOW_DIP = 600;

let instance: WeakRef<SplitView> | undefined;

export class SplitView extends SplitViewBase {
  private readonly closed = new Set<Role>(['inspector']);
  private frontmost: Role = 'primary';
  private columns: { view: View; width: number }[] = [];

  static override getInstance(): SplitView {
    return instance?.deref() as SplitView;
  }

  override initNativeView(): void {
    super.initNativeView();
    instance = new WeakRef(this);
  }

  private setOpen(role: Role, isOpen: boolean): void {
    this.closed[isOpen ? 'delete' : 'add'](role);
    if (isOpen) this.frontmost = role;
    else if (this.frontmost === role) this.frontmost = role === 'secondary' ? 'primary' : 'secondary';
    if (role === 'inspector')
      this.notify({ eventName: 'inspectorChange', object: this, data: { showing: isOpen } });
    this.requestLayout();
  }

  private childrenByRole(): Map<Role, View> {
    const children = new Map<Role, View>();
    let index = 0;
    this.eachLayoutChild((child) => {
      const role = SplitViewBase.getRole(child as SplitViewBase);
      children.set(children.has(role) ? this._roleByIndex(index) : role, child);
      index++;
    });
    return children;
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const [width, height] = [widthSpec, heightSpec].map((spec) =>
      Number.isFinite(limitOf(spec)) ? limitOf(spec) : 0,
    );
    const children = this.childrenByRole();
    const isCompact = width < pixels(COMPACT_BELOW_DIP);
    const shown = ROLES.filter(
      (role) => children.has(role) && (isCompact ? role === this.frontmost : !this.closed.has(role)),
    );
    const filler = shown.includes('secondary') ? 'secondary' : shown.at(-1);
    const fractions = {
      primary: this.preferredPrimaryColumnWidthFraction,
      supplementary: this.preferredSupplementaryColumnWidthFraction,
      inspector: this.preferredInspectorColumnWidthFraction,
      secondary: 0,
    };
    const widths = shown.map((role) =>
      role === filler
        ? 0
        : Math.round(fractions[role] * width || Math.min(pixels(COLUMN_WIDTH_DIP), width / shown.length)),
    );
    const rest = Math.max(width - widths.reduce((sum, each) => sum + each, 0), 0);
    this.columns = shown.map((role, index) => ({
      view: children.get(role)!,
      width: role === filler ? rest : widths[index],
    }));

    for (const [role, child] of children) elementOf(child)?.toggleAttribute('hidden', !shown.includes(role));
    for (const column of this.columns)
      ViewHelper.measureChild(this, column.view, exactly(column.width), exactly(height));
    this.setMeasuredDimension(width, height);
  }

  override onLayout(_left: number, top: number, _right: number, bottom: number): void {
    let x = 0;
    for (const { view, width } of this.columns)
      ViewHelper.layoutChild(this, view, x, 0, (x += width), bottom - top);
  }

  override invalidateChildLayouts(): void {
    this.requestLayout();
  }

  [displayModeProperty.setNative](mode: string): void {
    this.closed[mode === 'secondaryOnly' ? 'add' : 'delete']('supplementary');
    this.setOpen('primary', mode !== 'secondaryOnly');
  }

  override showPrimary(): void {
    this.setOpen('primary', true);
  }

  override hidePrimary(): void {
    this.setOpen('primary', false);
  }

  override showSecondary(): void {
    this.setOpen('secondary', true);
  }

  override hideSecondary(): void {
    this.setOpen('secondary', false);
  }

  override showSupplementary(): void {
    this.setOpen('supplementary', true);
  }

  override hideSupplementary(): void {
    this.setOpen('supplementary', false);
  }

  override showInspector(): void {
    this.setOpen('inspector', true);
  }

  override hideInspector(): void {
    this.setOpen('inspector', false);
  }
}
