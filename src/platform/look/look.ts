/** Which look the app was bundled with. It is a constant, so the other look's branches are dropped from a build. */

export const LOOK = __NSWEB_LOOK__;
export const IS_IOS_LOOK = __NSWEB_LOOK__ === 'ios';

/** Exactly one of these three holds. The classic drawing is nsweb's own, and comes in both looks. */
export const DRAWS_ANDROID = __NSWEB_DRAWING__ === 'android';
export const DRAWS_IOS = __NSWEB_DRAWING__ === 'ios';
export const DRAWS_CLASSIC = __NSWEB_DRAWING__ === 'classic';

/** Bundled, so that geometry is the same on every machine. Inter stands in for San Francisco, which may not be. */
export const DEFAULT_FONT_FAMILY = IS_IOS_LOOK
  ? '"Inter Variable", sans-serif'
  : '"Roboto Variable", sans-serif';
