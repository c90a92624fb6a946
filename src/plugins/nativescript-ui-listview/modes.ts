/** Where RadListView's snap modes put an item, and what its item animations look like. */
import type { ListViewLayoutBase } from 'nativescript-ui-listview/common';
import type { Effects } from '../../platform/lists/row-motion.ts';
import { IS_IOS_LOOK } from '../../platform/look/look.ts';

/** By snap mode, or by the older `scrollPosition`. `Auto` has none: it scrolls as little as it can. */
export const ALIGNMENTS: Record<string, number | undefined> = {
  Start: 0,
  Top: 0,
  Left: 0,
  Center: 0.5,
  CenteredVertically: 0.5,
  CenteredHorizontally: 0.5,
  End: 1,
  Bottom: 1,
  Right: 1,
};

/** Undefined if the layout animates nothing. By default iOS fades, and Android does not animate. */
export function effectsOf(layout: ListViewLayoutBase | undefined): Effects | undefined {
  const effects: Record<string, Keyframe | undefined> = {
    Default: IS_IOS_LOOK ? { opacity: 0 } : undefined,
    Fade: { opacity: 0 },
    Scale: { opacity: 0, scale: 0.3 },
    Slide: { translate: layout?.scrollDirection === 'Horizontal' ? '0 100%' : '100% 0' },
  };
  const enter = effects[layout?.itemInsertAnimation ?? 'Default'];
  const exit = effects[layout?.itemDeleteAnimation ?? 'Default'];
  return (enter ?? exit) && { enter, exit };
}
