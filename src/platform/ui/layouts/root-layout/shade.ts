/** Moves the shade behind a RootLayout's popups. */
import type { View } from '@nativescript/core';
import type { TransitionAnimation } from '@nativescript/core/ui/layouts/root-layout';
import { defaultShadeCoverTransitionAnimation } from '@nativescript/core/ui/layouts/root-layout/root-layout-common';

function complete(state: TransitionAnimation = {}): Required<TransitionAnimation> {
  const given = Object.entries(state).filter(([, value]) => value !== undefined);
  return {
    ...defaultShadeCoverTransitionAnimation,
    ...Object.fromEntries(given),
  } as Required<TransitionAnimation>;
}

export function placeShade(shade: View, state: TransitionAnimation | undefined): void {
  const { translateX, translateY, scaleX, scaleY, rotate, opacity } = complete(state);
  Object.assign(shade, { translateX, translateY, scaleX, scaleY, rotate, opacity });
}

export function moveShade(shade: View, state: TransitionAnimation | undefined): Promise<void> {
  const { translateX, translateY, scaleX, scaleY, ...rest } = complete(state);
  return shade.animate({
    ...rest,
    translate: { x: translateX, y: translateY },
    scale: { x: scaleX, y: scaleY },
  });
}
