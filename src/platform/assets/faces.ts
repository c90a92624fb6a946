/** The heights and tracking of each device's system font, which the bundled one is set with. */
import type { Face } from '../../engine/text/faces.ts';

export const ROBOTO: Face = { ascent: 0.928, descent: 0.244, top: 1.056, bottom: 0.271 };

/**
 * Inter's letters are as wide as San Francisco's, but iOS sets those tighter as they grow, and they widen more with
 * their weight. The figures were fitted to screenshots. look/ios.css has them too.
 */
export const SAN_FRANCISCO: Face = {
  ascent: 0.952,
  descent: 0.241,
  top: 0.952,
  bottom: 0.241,
  tracking: (size, weight) =>
    Math.min(Math.max(-0.042 * size, 1.17 - 0.098 * size), 0.02 * size) +
    Math.max(weight - 400, 0) * 0.00005 * size,
};
