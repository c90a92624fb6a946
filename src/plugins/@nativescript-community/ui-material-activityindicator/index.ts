/** The web implementation of @nativescript-community/ui-material-activityindicator. */
import { ActivityIndicator as CoreIndicator, CSSType } from '@nativescript/core';

export class ActivityIndicator extends CoreIndicator {
  startAnimating(): void {
    this.busy = true;
  }

  stopAnimating(): void {
    this.busy = false;
  }
}
CSSType('MDActivityIndicator')(ActivityIndicator);
