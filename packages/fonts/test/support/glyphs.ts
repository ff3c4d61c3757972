export const span = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, at) => String.fromCharCode(first + at)).join('');

/** Every character that a bundled font has. */
export const charactersOf = (font) =>
  [...span(0x20, 0x28ff), '\ufffd'].filter((character) => font.has(character));

export const shapeOf = (font, text) => font.shape(text, { rightToLeft: false, ligatures: false });

/** The crisp lit pixels of a glyph, as x from its first column and y from the baseline. */
function pointsOf(font, character) {
  const { width, top, pixels } = shapeOf(font, character)[0].glyph.mask(false);
  return [...pixels.keys()]
    .filter((at) => pixels[at] > 0)
    .map((at) => [at % width, top + Math.floor(at / width)]);
}

/** In how many pixels two glyphs differ, where they overlap best. Rows above `top` do not count. */
export function difference(font, [one, other], top = -Infinity) {
  const [first, second] = [one, other].map((each) =>
    pointsOf(font, each).filter(([, y]) => y >= top),
  );
  const lit = new Set(first.map(([x, y]) => 1000 * x + y));
  const shared = Array.from(
    { length: 17 },
    (_, at) => second.filter(([x, y]) => lit.has(1000 * (x + at - 8) + y)).length,
  );
  return first.length + second.length - 2 * Math.max(...shared);
}

export const pairsOf = (characters) =>
  [...characters].flatMap((one, at, all) => all.slice(at + 1).map((other) => one + other));
