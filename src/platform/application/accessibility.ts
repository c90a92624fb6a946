/** What an app can ask about assistive technology. Browsers keep it private, so the answer is always "none". */
import {
  CommonA11YServiceEnabledObservable,
  getFontScale,
  SharedA11YObservable,
} from '@nativescript/core/accessibility/accessibility-common';

export function isAccessibilityServiceEnabled(): boolean {
  return false;
}

export function getCurrentFontScale(): number {
  return getFontScale() ?? 1;
}

export class AccessibilityServiceEnabledObservable extends CommonA11YServiceEnabledObservable {
  constructor() {
    super(new SharedA11YObservable());
  }
}
