/** The sample colours that the navigation screens browse. Each is dark enough for white text. */
import { Color } from '@nativescript/core';

export interface Swatch {
  name: string;
  hex: string;
}

const DARKER_BY = 0.8;

function swatches(hexes: Record<string, string>): Swatch[] {
  return Object.entries(hexes).map(([name, hex]) => ({ name, hex }));
}

export const FAMILIES: Record<string, Swatch[]> = {
  Warm: swatches({
    Ember: '#C2410C',
    Cherry: '#C81E3A',
    Amber: '#A85B00',
    Fuchsia: '#B5179E',
    Rose: '#CC2F6B',
    Wine: '#86193F',
  }),
  Cool: swatches({
    Cobalt: '#1D4ED8',
    Lagoon: '#0E7490',
    Iris: '#6D3BE0',
    Denim: '#35609C',
    Teal: '#0B7A70',
    Night: '#28307A',
  }),
  Earth: swatches({
    Moss: '#4D7C0F',
    Clay: '#A1522F',
    Pine: '#166534',
    Walnut: '#6F4A2C',
    Olive: '#6E6B14',
    Slate: '#4B5869',
  }),
};

export function darker({ name, hex }: Swatch): Swatch {
  const { r, g, b } = new Color(hex);
  const [red, green, blue] = [r, g, b].map((channel) => Math.round(channel * DARKER_BY));
  return { name, hex: new Color(255, red, green, blue).hex };
}
