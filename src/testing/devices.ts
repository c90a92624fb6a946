/** The device frame's sizes, to give to `test.use` or to a project's `use`. */

const sized = (width: number, height: number): { viewport: { width: number; height: number } } => ({
  viewport: { width, height },
});

export const devices = {
  smallPhone: sized(360, 640),
  phone: sized(390, 844),
  largePhone: sized(430, 932),
  tablet: sized(820, 1180),
};

/** Upright, or on its side. */
export function isDeviceSize(size: { width: number; height: number } | null): boolean {
  const sides = (each: typeof size): string => String([each?.width, each?.height].sort());
  return Object.values(devices).some(({ viewport }) => sides(viewport) === sides(size));
}
