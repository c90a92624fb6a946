/** The members that core's typings call private, and that its platform files use. They are reached only from here. */
import type { Frame, NavigationContext, View } from '@nativescript/core';
import type { ApplicationCommon } from '@nativescript/core/application/application-common';
import type { FrameBase } from '@nativescript/core/ui/frame/frame-common';
import type { RootLayoutBase } from '@nativescript/core/ui/layouts/root-layout/root-layout-common';

type CloseCallback = (...results: unknown[]) => void;

export const queueOf = (frame: Frame | FrameBase): NavigationContext[] =>
  (frame as FrameBase)['_navigationQueue'];
export const popupsOf = <Popup>(layout: RootLayoutBase): Popup[] => layout['_popupViews'];
export const ensureAppCss = (application: ApplicationCommon): void => application['_ensureAppCssLoaded']();
export const raiseShowingModally = (view: View): void => view['_raiseShowingModallyEvent']();
export const raiseShownModally = (view: View): void => view['_raiseShownModallyEvent']();

export function wrapCloseCallback(view: View, wrap: (close: CloseCallback) => CloseCallback): void {
  view['_closeModalCallback'] = wrap(view['_closeModalCallback'] as CloseCallback);
}
