/** The web implementation of @nativescript-community/ui-material-progress. */
import { type Color, Progress as CoreProgress, CSSType } from '@nativescript/core';
import { IS_IOS_LOOK } from '../../../platform/look/look.ts';
import { elementOf } from '../../../platform/ui/core/view/element.ts';
import { tint } from '../../../platform/ui/styling/control-colors.ts';
import { colour, defineProperties, defineStyles, flag } from '../../_shared/properties.ts';
import { unhonouredProperties } from '../../_shared/unhonoured.ts';
import './progress.css';

export class Progress extends CoreProgress {
  declare progressColor?: Color;
  declare progressBackgroundColor?: Color;
  declare indeterminate: boolean;
  declare busy: boolean;
  private hasBeenBusy = false;

  override onLoaded(): void {
    super.onLoaded();
    this.paint();
  }

  paint(): void {
    tint(this, 'done', this.progressColor ?? this.color);
    tint(this, 'track', this.progressBackgroundColor ?? this.style.backgroundColor);
    // On Android, `busy` shows and hides the bar. On iOS it starts and stops it.
    this.hasBeenBusy ||= this.busy;
    elementOf(this)?.classList.toggle('ns-indeterminate', this.indeterminate && (this.busy || !IS_IOS_LOOK));
    elementOf(this)?.classList.toggle('ns-idle', !IS_IOS_LOOK && this.hasBeenBusy && !this.busy);
  }

  startAnimating(): void {
    this.busy = true;
  }

  stopAnimating(): void {
    this.busy = false;
  }
}
CSSType('MDProgress')(Progress);

defineProperties(Progress, { indeterminate: flag(), busy: flag() }, (view) => view.paint());
defineStyles(Progress, { progressColor: colour, progressBackgroundColor: colour }, (view) => view.paint());

unhonouredProperties(Progress, 'Progress', 'trackCornerRadius');
