/** The clock that frame callbacks are given. */

export function getTimeInFrameBase(): number {
  return performance.now();
}
