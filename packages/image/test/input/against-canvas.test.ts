// Core's antialiasing against Skia's. It lives here because core depends on nothing.
import { createCanvas, Path2D } from '@napi-rs/canvas';
import { Surface } from '@oledkit/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const SIDE = 40;
/** Skia's own antialiasing is approximate, so it draws this much larger and is averaged down. */
const ZOOM = 8;
// The tolerance that docs/drawing.md states, of 255.
const WORST = 32;
const MEAN_ON_EDGES = 5;

function expectAlike(draw, drawOnCanvas) {
  const ours = new Surface(SIDE, SIDE, { antialias: true });
  draw(ours);
  const context = createCanvas(SIDE * ZOOM, SIDE * ZOOM).getContext('2d');
  context.scale(ZOOM, ZOOM);
  context.miterLimit = 4;
  drawOnCanvas(context);
  const { data } = context.getImageData(0, 0, SIDE * ZOOM, SIDE * ZOOM);
  const theirs = new Float64Array(SIDE * SIDE);
  for (let at = 0; at < data.length / 4; at++) {
    const [x, y] = [(at % (SIDE * ZOOM)) / ZOOM, at / (SIDE * ZOOM) / ZOOM].map(Math.floor);
    theirs[y * SIDE + x] += data[4 * at + 3] / ZOOM ** 2;
  }
  const onEdges = [...theirs.keys()].filter(
    (at) => theirs[at] % 255 > 0 || theirs[at] !== ours.pixels[at],
  );
  const errors = onEdges.map((at) => Math.abs(theirs[at] - ours.pixels[at]));
  expect(Math.max(0, ...errors)).toBeLessThanOrEqual(WORST);
  expect(errors.reduce((sum, error) => sum + error, 0)).toBeLessThanOrEqual(
    MEAN_ON_EDGES * Math.max(errors.length, 20),
  );
}

const place = fc.integer({ min: 0, max: 4 * SIDE }).map((quarters) => quarters / 4);
const points = (count) =>
  fc.uniqueArray(fc.tuple(place, place), { minLength: count, maxLength: count, selector: String });
const width = fc.constantFrom(1, 1.5, 2, 5);
const check = (...parts) => fc.assert(fc.property(...parts), { numRuns: 30 });

test('polygons, by both rules', () => {
  check(points(6), fc.constantFrom('nonzero', 'evenodd'), (points, fillRule) =>
    expectAlike(
      (surface) => surface.polygon(points, { fill: 255, fillRule }),
      (context) =>
        context.fill(new Path2D(`M${points.flat().map((value) => value + 0.5)}z`), fillRule),
    ),
  );
});

test('lines', () => {
  check(points(2), width, ([[x0, y0], [x1, y1]], strokeWidth) =>
    expectAlike(
      (surface) => surface.line(x0, y0, x1, y1, { strokeWidth }),
      (context) => {
        context.translate(x0 + 0.5, y0 + 0.5);
        context.rotate(Math.atan2(y1 - y0, x1 - x0));
        context.fillRect(-0.5, -strokeWidth / 2, Math.hypot(x1 - x0, y1 - y0) + 1, strokeWidth);
      },
    ),
  );
});

test('circles', () => {
  check(fc.integer({ min: 1, max: 19 }), fc.constantFrom(1, 1, 3), (radius, strokeWidth) =>
    expectAlike(
      (surface) => surface.circle(20, 20, radius, { strokeWidth }),
      (context) => {
        context.arc(20.5, 20.5, radius + 0.5, 0, 2 * Math.PI);
        context.arc(20.5, 20.5, Math.max(0, radius + 0.5 - strokeWidth), 0, 2 * Math.PI);
        context.fill('evenodd');
      },
    ),
  );
});

test('strokes with every cap and join, solid and dashed', () => {
  const style = fc.record({
    strokeWidth: width,
    cap: fc.constantFrom('butt', 'round', 'square'),
    join: fc.constantFrom('miter', 'round', 'bevel'),
    dash: fc.constantFrom([], [7.1, 4.2]),
  });
  check(points(4), fc.constantFrom('', 'z'), style, (points, ending, style) =>
    expectAlike(
      (surface) => surface.path(`M${points}${ending}`, 0, 0, style),
      (context) => {
        Object.assign(context, {
          lineWidth: style.strokeWidth,
          lineCap: style.cap,
          lineJoin: style.join,
        });
        context.setLineDash(style.dash);
        context.stroke(new Path2D(`M${points}${ending}`));
      },
    ),
  );
});

test('curves and arcs', () => {
  check(points(7), ([start, ...rest]) => {
    const path = `M${start}C${rest.slice(0, 3)}Q${rest.slice(3, 5)}A14 9 30 0 1 ${rest[5]}`;
    expectAlike(
      (surface) => surface.path(path, 0, 0, { fill: 255 }),
      (context) => context.fill(new Path2D(path)),
    );
  });
});
