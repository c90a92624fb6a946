/** `ui/animation`, which had this class until core 9.1. */
export { CubicBezierAnimationCurve } from '@nativescript/core/core-types/animation-types';
