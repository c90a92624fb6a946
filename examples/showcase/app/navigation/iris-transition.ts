import { FadeTransition } from '@nativescript/core';

/** The new page opens as a widening circle. A phone, which does not ask for keyframes, fades. */
export class IrisTransition extends FadeTransition {
  createWebKeyframes(type: string): Keyframe[] | undefined {
    return type === 'enter' ? [{ clipPath: 'circle(0%)' }, { clipPath: 'circle(75%)' }] : undefined;
  }
}
