/** android.graphics.Color. A colour is a signed 32-bit number, as `new Color(…).android` is. */
import { statics } from '../../_shared/object.ts';
import { provide } from '../../_shared/registry.ts';

const OPAQUE = 0xff000000;
const CONSTANTS = {
  BLACK: 0,
  DKGRAY: 0x444444,
  GRAY: 0x888888,
  LTGRAY: 0xcccccc,
  WHITE: 0xffffff,
  RED: 0xff0000,
  GREEN: 0xff00,
  BLUE: 0xff,
  YELLOW: 0xffff00,
  CYAN: 0xffff,
  MAGENTA: 0xff00ff,
};
const { DKGRAY, LTGRAY, ...COMMON } = CONSTANTS;
const NAMES: Record<string, number> = {
  ...COMMON,
  DARKGRAY: DKGRAY,
  LIGHTGRAY: LTGRAY,
  AQUA: 0xffff,
  FUCHSIA: 0xff00ff,
  LIME: 0xff00,
  MAROON: 0x800000,
  NAVY: 0x80,
  OLIVE: 0x808000,
  PURPLE: 0x800080,
  SILVER: 0xc0c0c0,
  TEAL: 0x8080,
};

const argb = (alpha: number, red: number, green: number, blue: number): number =>
  (alpha << 24) | (red << 16) | (green << 8) | blue;

function parseColor(text: string): number {
  if (/^#([\da-f]{6}|[\da-f]{8})$/i.test(text))
    return parseInt(text.slice(1), 16) | (text.length === 7 ? OPAQUE : 0);
  const name = String(text).toUpperCase().replace('GREY', 'GRAY');
  if (Object.hasOwn(NAMES, name)) return NAMES[name] | OPAQUE;
  throw new Error(`java.lang.IllegalArgumentException: Unknown color "${text}". Give #RRGGBB or #AARRGGBB.`);
}

export const Color = statics({
  ...Object.fromEntries(Object.entries(CONSTANTS).map(([name, rgb]) => [name, rgb | OPAQUE])),
  TRANSPARENT: 0,
  parseColor,
  argb,
  rgb: (red: number, green: number, blue: number): number => argb(255, red, green, blue),
  alpha: (color: number): number => color >>> 24,
  red: (color: number): number => (color >> 16) & 255,
  green: (color: number): number => (color >> 8) & 255,
  blue: (color: number): number => color & 255,
});

provide({ 'android.graphics.Color': Color });
