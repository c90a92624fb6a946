/** What is known of a font beyond what a canvas tells, which rounds its heights to whole pixels. */

/** In ems from the baseline. `top` and `bottom` are the reach of the highest and lowest glyphs. */
export interface Face {
  ascent: number;
  descent: number;
  top: number;
  bottom: number;
  /** Spacing that the font has of itself. It and the size are CSS pixels. */
  tracking?(size: number, weight: number): number;
}

/** A face at one size, in CSS pixels. */
export type SizedFace = Record<keyof Face, number>;

const faces = new Map<string, Face>();
const sized = new Map<string, SizedFace | undefined>();

export function describeFace(family: string, face: Face): void {
  faces.set(family.toLowerCase(), face);
}

/** `font` is CSS's shorthand. A generic family has no quotes, and is the machine's own, so nothing is known of it. */
export function faceOf(font: string): SizedFace | undefined {
  if (sized.has(font)) return sized.get(font);
  const [, weight, size, families = ''] =
    /(\w+) ([\d.]+)px ((?:"[^"]*"(?:, )?)*)/.exec(font.toLowerCase()) ?? [];
  const loaded = [...(globalThis.document?.fonts ?? [])].filter(({ status }) => status === 'loaded');
  const drawn = families
    .split('"')
    .find((name) => faces.has(name) || loaded.some(({ family }) => family.toLowerCase() === name));
  const face = faces.get(drawn ?? '');
  // Browsers lay out in 64ths of a pixel, and the rest would add up over many lines.
  const px = (ems: number): number => Math.round(ems * Number(size) * 64) / 64;
  sized.set(
    font,
    face && {
      ascent: px(face.ascent),
      descent: px(face.descent),
      top: px(face.top),
      bottom: px(face.bottom),
      tracking: face.tracking?.(Number(size), weight === 'bold' ? 700 : Number(weight) || 400) ?? 0,
    },
  );
  return sized.get(font);
}

export function trackingOf(font: string): number {
  return faceOf(font)?.tracking ?? 0;
}

export function forgetFaces(): void {
  sized.clear();
}
