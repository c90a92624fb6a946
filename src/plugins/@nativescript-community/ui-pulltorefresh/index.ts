/** The web implementation of @nativescript-community/ui-pulltorefresh. */
import * as common from '@nativescript-community/ui-pulltorefresh/index.common';
import { Pull } from '../../../platform/lists/pull.ts';

export * from '@nativescript-community/ui-pulltorefresh/index.common';

export class PullToRefresh extends common.PullToRefreshBase {
  declare nativeViewProtected: HTMLElement;
  private pull?: Pull;

  override initNativeView(): void {
    super.initNativeView();
    this.pull = new Pull(this.nativeViewProtected, this, () => {
      common.refreshingProperty.nativeValueChange(this, true);
      this.notify({ eventName: 'refresh', object: this });
    });
  }

  override disposeNativeView(): void {
    this.pull?.dispose();
    super.disposeNativeView();
  }

  /** The shared property has no converter, so markup gives it a string. */
  [common.refreshingProperty.setNative](isRefreshing: boolean | string): void {
    this.pull!.setRefreshing(!!isRefreshing && isRefreshing !== 'false');
  }

  [common.indicatorColorProperty.setNative](): void {
    this.pull!.setColors(this.indicatorColor, this.indicatorFillColor);
  }

  [common.indicatorFillColorProperty.setNative](): void {
    this.pull!.setColors(this.indicatorColor, this.indicatorFillColor);
  }
}
