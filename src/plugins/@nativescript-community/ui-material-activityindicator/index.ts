/** The web implementation of @nativescript-community/ui-material-activityindicator. */
import { ActivityIndicator as CoreIndicator, CSSType } from '@nativescript/core';
import { unhonouredProperties } from '../../_shared/unhonoured.ts';

export class ActivityIndicator extends CoreIndicator {
  startAnimating(): void {
    this.busy = true;
  }

  stopAnimating(): void {
    this.busy = false;
  }
}
CSSType('MDActivityIndicator')(ActivityIndicator);

unhonouredProperties(ActivityIndicator, 'ActivityIndicator', 'value');
