/** The size that an image asks for, given the room it has. */
import type { CoreTypes } from '@nativescript/core';
import type { Size } from '../../../engine/text/paragraph.ts';

/** An unlimited side of `room` is infinite. */
export function fitImage(natural: Size, room: Size, stretch: CoreTypes.ImageStretchType): Size {
  const scales = [room.width / natural.width, room.height / natural.height].filter(Number.isFinite);
  if (stretch === 'none' || scales.length === 0 || !natural.width || !natural.height) return natural;
  // Both `fill` and `aspectFill` take all the room there is.
  const scale = stretch === 'aspectFit' ? Math.min(...scales) : Math.max(...scales);
  return {
    width: Math.min(Math.round(natural.width * scale), room.width),
    height: Math.min(Math.round(natural.height * scale), room.height),
  };
}
