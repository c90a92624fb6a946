/** The system's font scale, which a browser does not have: core's event, its root classes, and larger text. */
import * as accessibility from '@nativescript/core/accessibility/accessibility-common';
import { ViewBase } from '@nativescript/core/ui/core/view-base';
import {
  fontInternalProperty,
  fontScaleInternalProperty,
} from '@nativescript/core/ui/styling/style-properties';
import { Application } from '../../platform/application/index.ts';
import { measureAllAgain } from '../../platform/ui/core/view/surface.ts';
import { rootViews } from '../views.ts';

const CATEGORY_CLASSES = {
  'extra-small': accessibility.fontScaleExtraSmallCategoryClass,
  medium: accessibility.fontScaleMediumCategoryClass,
  'extra-large': accessibility.fontScaleExtraLargeCategoryClass,
};

/** Core passes the scale down to every view, and holds it back from one that is not loaded until it is. */
function redrawText(this: Record<symbol, (() => void) | undefined>): void {
  this[fontInternalProperty.setNative]?.();
}

export function scaleFonts(scale: number): void {
  if (scale === (accessibility.getFontScale() ?? 1)) return;
  Object.assign(ViewBase.prototype, { [fontScaleInternalProperty.setNative]: redrawText });
  const oldClasses = [accessibility.getCurrentFontScaleClass(), accessibility.getCurrentFontScaleCategory()];
  accessibility.setFontScale(scale);
  accessibility.setCurrentFontScaleClass(`a11y-fontscale-${Math.round(scale * 100)}`);
  accessibility.setCurrentFontScaleCategory(CATEGORY_CLASSES[accessibility.getFontScaleCategory()]);
  for (const root of rootViews()) {
    for (const name of oldClasses) root.cssClasses.delete(name);
    accessibility.applyAccessibilityCssToRoot(root);
    root._onCssStateChange();
  }
  measureAllAgain();
  Application.notify({ eventName: Application.fontScaleChangedEvent, object: Application, newValue: scale });
}
