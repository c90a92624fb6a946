/** Transforms as CSS's separate properties, so that each can be set and animated without the others. */

/** Core's default `perspective`. */
const DEFAULT_PERSPECTIVE_DIP = 1000;

export function translateCss(x: number, y: number): string {
  return `${x || 0}px ${y || 0}px`;
}

export function scaleCss(x: number, y: number): string {
  return `${x ?? 1} ${y ?? 1}`;
}

export function rotateCss(degrees: number): string {
  return `${degrees || 0}deg`;
}

/** For `transform`, which holds nothing else. */
export function rotate3dCss(xDegrees: number, yDegrees: number, perspective: number): string {
  return `perspective(${perspective || DEFAULT_PERSPECTIVE_DIP}px) rotateX(${xDegrees || 0}deg) rotateY(${yDegrees || 0}deg)`;
}
