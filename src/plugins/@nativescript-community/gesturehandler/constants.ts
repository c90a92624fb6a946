/** The plugin's names for its events, states and kinds of handler. */

export const GestureHandlerStateEvent = 'GestureHandlerStateEvent';
export const GestureHandlerTouchEvent = 'GestureHandlerTouchEvent';

export const GestureState = {
  UNDETERMINED: 0,
  FAILED: 1,
  BEGAN: 2,
  CANCELLED: 3,
  ACTIVE: 4,
  END: 5,
} as const;

export const HandlerType = {
  PAN: 'pan',
  TAP: 'tap',
  FLING: 'fling',
  LONG_PRESS: 'longPress',
  NATIVE_VIEW: 'nativeView',
  PINCH: 'pinch',
  ROTATION: 'rotation',
  FORCE_TOUCH: 'forceTouch',
} as const;
