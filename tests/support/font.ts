// A font whose metrics are easy to work with by hand.
import opentype from 'opentype.js';

/** Its one letter, A, fills the em: 0.8 above the baseline and 0.2 below. */
export function squareFont(familyName) {
  const path = new opentype.Path();
  path.moveTo(0, -200);
  for (const [x, y] of [
    [1000, -200],
    [1000, 800],
    [0, 800],
  ])
    path.lineTo(x, y);
  path.close();
  const glyphs = [
    new opentype.Glyph({ name: '.notdef', advanceWidth: 1000, path: new opentype.Path() }),
    new opentype.Glyph({ name: 'space', unicode: 32, advanceWidth: 1000, path: new opentype.Path() }),
    new opentype.Glyph({ name: 'A', unicode: 65, advanceWidth: 1000, path }),
  ];
  const font = new opentype.Font({
    familyName,
    styleName: 'Regular',
    unitsPerEm: 1000,
    ascender: 800,
    descender: -200,
    glyphs,
  });
  return Buffer.from(font.toArrayBuffer());
}
