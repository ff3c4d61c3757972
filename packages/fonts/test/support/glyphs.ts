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

/** The pairs whose lit pixels meet, at an edge or a corner. */
export function touchingPairs(font, characters) {
  const glyphs = characters.map((character) => {
    const [{ glyph, advance }] = shapeOf(font, character);
    const points = pointsOf(font, character).map(([x, y]) => [x + glyph.mask(false).left, y]);
    const starts = points.filter(([x]) => x < 2);
    const ends = points.map(([x, y]) => [x - advance, y]).filter(([x]) => x > -3);
    return { character, starts, ends };
  });
  const meet = (ends, starts) =>
    ends.some(([x, y]) => starts.some(([u, v]) => u - x < 2 && Math.abs(v - y) < 2));
  return glyphs.flatMap(({ character, ends }) =>
    glyphs.filter(({ starts }) => meet(ends, starts)).map((next) => character + next.character),
  );
}
