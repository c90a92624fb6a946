/** The view for an element with no web implementation. It keeps its place and its children, and is marked in development. */
import { View } from '@nativescript/core/ui/core/view';
import { StackLayout } from '@nativescript/core/ui/layouts/stack-layout';
import { reportAbsent } from './report.ts';
import './view.css';

/** Without content it would have no height, and the mark could not be seen. */
const MARK_HEIGHT_DIP = 24;

export function absentView(
  name: string,
  remedy = 'Check its spelling, or put something else in a <web> block beside it.',
): typeof StackLayout {
  class AbsentView extends StackLayout {
    constructor() {
      super();
      // The app's own subclass would make its native view of stubs.
      Object.assign(this, { createNativeView: StackLayout.prototype.createNativeView });
      // One that is only a property's value is never shown.
      reportAbsent(`<${name}>`, remedy);
    }

    override initNativeView(): void {
      super.initNativeView();
      if (!__DEV__) return;
      (this.nativeViewProtected as HTMLElement).dataset.absent = name;
      if (!this.effectiveMinHeight) this.minHeight = MARK_HEIGHT_DIP;
    }

    _addArrayFromBuilder(_collection: string, children: unknown[]): void {
      for (const child of children) if (child instanceof View) this.addChild(child);
    }
  }
  AbsentView.prototype.cssType = name;
  return AbsentView;
}
