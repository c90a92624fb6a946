/** Which look the app was bundled with. It is a constant, so the other look's branches are dropped from a build. */

export const LOOK = __NSWEB_LOOK__;
export const IS_IOS_LOOK = __NSWEB_LOOK__ === 'ios';

/** Bundled, so that geometry is the same on every machine. Inter stands in for San Francisco, which may not be. */
export const DEFAULT_FONT_FAMILY = IS_IOS_LOOK
  ? '"Inter Variable", sans-serif'
  : '"Roboto Variable", sans-serif';
