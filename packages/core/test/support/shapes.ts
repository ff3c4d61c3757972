// Every shape, with any numbers and style, for a surface of about 40 by 32.
import fc from 'fast-check';

export const near = fc.oneof(
  fc.integer({ min: -10, max: 50 }),
  fc.integer({ min: -80, max: 400 }).map((eighths) => eighths / 8),
);
export const styleWith = (lengths) =>
  fc.record(
    {
      stroke: fc.integer({ min: 1, max: 255 }),
      fill: fc.integer({ min: 1, max: 255 }),
      strokeWidth: lengths,
      antialias: fc.boolean(),
      fillRule: fc.constant('evenodd'),
      cap: fc.constantFrom('round', 'square'),
      join: fc.constantFrom('round', 'bevel'),
      dash: fc.array(lengths, { maxLength: 3 }),
      dashOffset: near,
      radius: lengths,
    },
    { requiredKeys: [] },
  );
export const style = fc.oneof(
  styleWith(fc.constantFrom(0, 0.5, 1, 2, 3, 7.5)),
  fc.record({ antialias: fc.boolean() }),
);
export const numbers = (number) => fc.array(number, { minLength: 8, maxLength: 8 });
const pairs = (values) => [0, 2, 4, 6].map((at) => values.slice(at, at + 2));

export const SHAPES = {
  line: (surface, values, style) => surface.line(...values.slice(0, 4), style),
  polyline: (surface, values, style) => surface.polyline(pairs(values), style),
  polygon: (surface, values, style) => surface.polygon(pairs(values), style),
  rect: (surface, values, style) => surface.rect(...values.slice(0, 4), style),
  circle: (surface, values, style) => surface.circle(...values.slice(0, 3), style),
  ellipse: (surface, values, style) => surface.ellipse(...values.slice(0, 4), style),
  arc: (surface, [x, y, radius, from, to], style) =>
    surface.arc(x, y, radius, 9 * from, 9 * to, style),
  sector: (surface, [x, y, radius, from, to], style) =>
    surface.sector(x, y, radius, 9 * from, 9 * to, style),
  path: (surface, [x, y, ...rest], style) =>
    surface.path(`M0 0C${rest}A${rest.slice(0, 3)} 1 0 9 9z`, x, y, style),
};

/** A font whose one glyph is an L with a foot of light `foot`, which reaches under the next. */
export function cornerFont(foot = 255) {
  const pixels = Uint8Array.of(255, 0, 0, 0, 255, 0, 0, 0, 255, foot, foot, foot);
  const glyph = { mask: () => ({ width: 4, height: 3, left: 0, top: -3, pixels }) };
  const shape = (text) =>
    Array.from(text, (_, cluster) => ({ glyph, cluster, advance: 3, offsetX: 0, offsetY: 0 }));
  return { ascent: 3, lineHeight: 3, bitmap: false, has: () => true, shape };
}
