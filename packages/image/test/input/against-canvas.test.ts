// Core's antialiasing against Skia's. It lives here because core depends on nothing.
import { createCanvas, Path2D } from '@napi-rs/canvas';
import { Surface } from '@oledkit/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const SIDE = 40;
/** Skia's own antialiasing is approximate, so it draws this much larger and is averaged down. */
const ZOOM = 8;
// The tolerance that docs/drawing.md states, of 255.
const WORST = 32;
const MEAN_ON_EDGES = 5;

/** `isExempt` picks the pixels, by their centres, in which the shape may cross itself. */
function expectAlike(draw, drawOnCanvas, isExempt = () => false) {
  const ours = new Surface(SIDE, SIDE, { antialias: true });
  draw(ours);
  const context = createCanvas(SIDE * ZOOM, SIDE * ZOOM).getContext('2d');
  context.scale(ZOOM, ZOOM);
  context.miterLimit = 4;
  drawOnCanvas(context);
  const { data } = context.getImageData(0, 0, SIDE * ZOOM, SIDE * ZOOM);
  const theirs = new Float64Array(SIDE * SIDE);
  for (let y = 0, alpha = 3; y < SIDE * ZOOM; y++) {
    const row = Math.floor(y / ZOOM) * SIDE;
    for (let x = 0; x < SIDE * ZOOM; x++, alpha += 4)
      theirs[row + Math.floor(x / ZOOM)] += data[alpha] / ZOOM ** 2;
  }
  const onEdges = [...theirs.keys()].filter(
    (at) =>
      (theirs[at] % 255 > 0 || theirs[at] !== ours.pixels[at]) &&
      !isExempt([(at % SIDE) + 0.5, Math.floor(at / SIDE) + 0.5]),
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

function distance([x, y], [[x0, y0], [x1, y1]]) {
  const along = ((x - x0) * (x1 - x0) + (y - y0) * (y1 - y0)) / ((x1 - x0) ** 2 + (y1 - y0) ** 2);
  const share = Math.min(Math.max(along, 0), 1);
  return Math.hypot(x0 + share * (x1 - x0) - x, y0 + share * (y1 - y0) - y);
}

/** Picks the places within `reach` of two edges of a loop at once. */
function nearTwoEdges(points, reach) {
  const edges = points.map((point, at) => [point, points[(at + 1) % points.length]]);
  return (place) => edges.filter((edge) => distance(place, edge) < reach).length > 1;
}

/** Corners round the middle, far enough apart that no stroke through them crosses itself. */
const roomyPoints = fc
  .array(fc.double({ min: -0.3, max: 0.3, noNaN: true }), { minLength: 8, maxLength: 8 })
  .map((slips) =>
    [0, 1, 2, 3].map((at) => {
      const [angle, reach] = [(at * Math.PI) / 2 + slips[at], 14 + 10 * slips[at + 4]];
      return [Math.cos(angle), Math.sin(angle)].map((part) => (20 + reach * part).toFixed(2));
    }),
  );

test('polygons, by both rules', () => {
  check(points(6), fc.constantFrom('nonzero', 'evenodd'), (points, fillRule) =>
    expectAlike(
      (surface) => surface.polygon(points, { fill: 255, fillRule }),
      (context) =>
        context.fill(new Path2D(`M${points.flat().map((value) => value + 0.5)}z`), fillRule),
      nearTwoEdges(
        points.map(([x, y]) => [x + 0.5, y + 0.5]),
        0.71,
      ),
    ),
  );
});

test('lines, with every cap, solid and dashed', () => {
  const cap = fc.constantFrom('butt', 'round', 'square');
  check(points(2), width, cap, fc.boolean(), ([[x0, y0], [x1, y1]], strokeWidth, cap, dashed) => {
    const dash = dashed && cap === 'butt' ? [4.1, 2.2] : [];
    const past = cap === 'butt' ? 0.5 : 0;
    expectAlike(
      (surface) => surface.line(x0, y0, x1, y1, { strokeWidth, cap, dash }),
      (context) => {
        context.translate(x0 + 0.5, y0 + 0.5);
        context.rotate(Math.atan2(y1 - y0, x1 - x0));
        Object.assign(context, { lineWidth: strokeWidth, lineCap: cap }).setLineDash(dash);
        context.stroke(new Path2D(`M${-past} 0H${Math.hypot(x1 - x0, y1 - y0) + past}`));
      },
    );
  });
});

test('ellipses and arcs', () => {
  const radius = fc.integer({ min: 2, max: 19 });
  check(radius, radius, place, (across, down, degrees) => {
    expectAlike(
      (surface) => surface.ellipse(20, 20, across, down, { fill: 255 }),
      (context) => {
        context.ellipse(20.5, 20.5, across + 0.5, down + 0.5, 0, 0, 2 * Math.PI);
        context.fill();
      },
    );
    expectAlike(
      (surface) => surface.arc(20, 20, across, degrees, 300, { strokeWidth: 2 }),
      (context) => {
        const ends = [degrees, 300].map((angle) => (angle * Math.PI) / 180);
        context.arc(20.5, 20.5, across + 0.5, ends[0], ends[1]);
        context.arc(20.5, 20.5, across - 1.5, ends[1], ends[0], true);
        context.fill();
      },
    );
  });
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
    dash: fc.constantFrom([], [7.1, 9.2]),
  });
  check(roomyPoints, fc.constantFrom('', 'z'), style, (points, ending, style) =>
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
      // The cap of a dash that ends just past a corner crosses that dash.
      ([x, y]) =>
        style.dash.length > 0 &&
        style.cap !== 'butt' &&
        points.some((point) => Math.hypot(point[0] - x, point[1] - y) < style.strokeWidth + 1),
    ),
  );
});

test('curves and arcs', () => {
  check(roomyPoints, ([right, bottom, left, top]) => {
    const path = `M${right}C38 30 30 38 ${bottom}Q2 38 ${left}A24 19 30 0 1 ${top}`;
    expectAlike(
      (surface) => surface.path(path, 0, 0, { fill: 255 }),
      (context) => context.fill(new Path2D(path)),
    );
  });
});

const angle = fc.integer({ min: -360, max: 360 });
const opacity = fc.constantFrom(1, 0.7, 0.25);

/** As `expectAlike`, turned about a point near the middle, and faded. */
function expectAlikeTurned(degrees, opacity, draw, drawOnCanvas) {
  expectAlike(
    (surface) => surface.rotate(degrees, 20, 19.5, () => draw(surface, opacity)),
    (context) => {
      context.translate(20, 19.5);
      context.rotate((degrees * Math.PI) / 180);
      context.translate(-20, -19.5);
      context.globalAlpha = opacity;
      drawOnCanvas(context);
    },
  );
}

test.each([
  ['box', (it, opacity) => it.rect(8, 12, 25, 9, { fill: 255, opacity }), 'M8 12h25v9H8z'],
  [
    'frame',
    (it, opacity) => it.rect(8, 12, 25, 9, { strokeWidth: 2, opacity }),
    'M8 12h25v9H8zm2 2v5h21v-5z',
  ],
  [
    'ellipse',
    (it, opacity) => it.ellipse(22, 18, 12, 5, { fill: 255, opacity }),
    'M10 18.5a12.5 5.5 0 0 0 25 0a12.5 5.5 0 0 0-25 0',
  ],
  [
    'sector',
    (it, opacity) => it.sector(14, 14, 15, 0, 90, { fill: 255, opacity }),
    'M14.5 14.5H30A15.5 15.5 0 0 1 14.5 30z',
  ],
  ['line', (it, opacity) => it.line(5, 20, 33, 20, { strokeWidth: 3, opacity }), 'M5 19h29v3H5z'],
  [
    'path',
    (it, opacity) => it.path('M0 0Q9 0 6 8L1 5z', 12, 9, { fill: 255, scale: 2, opacity }),
    'M12 9q18 0 12 16L14 19z',
  ],
])('a turned and faded %s', (_, draw, area) => {
  const property = fc.property(angle, opacity, (degrees, opacity) =>
    expectAlikeTurned(degrees, opacity, draw, (context) => context.fill(new Path2D(area))),
  );
  fc.assert(property, { numRuns: 5 });
});

const KINDS = [true, false].flatMap((color) =>
  [true, false].map((antialias) => ({ color, antialias })),
);

/**
 * `draw` draws on a gray ground, and canvas draws `image` there, at 9, 10. The image has a
 * clear margin, so that canvas smooths its edge as it does the rest.
 */
function expectAlikeAsPicture(kind, opacity, draw, image) {
  for (const degrees of [0, 17, 90, 200]) {
    const ours = new Surface(SIDE, SIDE, kind);
    ours.clear(90);
    ours.rotate(degrees, 20, 20, () => draw(ours));
    // Canvas mixes its bytes as they are, so here they stand for linear light.
    const context = createCanvas(SIDE, SIDE).getContext('2d');
    context.fillStyle = 'rgb(90 90 90)';
    context.fillRect(0, 0, SIDE, SIDE);
    Object.assign(context, {
      globalAlpha: opacity,
      imageSmoothingEnabled: kind.antialias,
      imageSmoothingQuality: 'low',
    });
    context.translate(20, 20);
    context.rotate((degrees * Math.PI) / 180);
    context.drawImage(image, -11, -10);
    const theirs = context.getImageData(0, 0, SIDE, SIDE).data;
    const area = SIDE * SIDE;
    const errors = ours.pixels.map((light, at) =>
      Math.abs(light - theirs[4 * (at % area) + Math.floor(at / area)]),
    );
    expect(Math.max(...errors), `turned by ${degrees}`).toBeLessThanOrEqual(4);
  }
}

test.each(KINDS)('a turned and faded sprite with alpha, on %j', (kind) => {
  const sprite = new Surface(16, 12, kind);
  sprite.alpha = new Surface(16, 12);
  const image = createCanvas(18, 14);
  const data = image.getContext('2d').createImageData(16, 12);
  for (let at = 0; at < 16 * 12; at++) {
    const [x, y] = [at % 16, at >> 4];
    const bytes = [16 * x, 20 * y, x % 4 < 2 ? 255 : 0, 255 - 12 * ((x + y) % 16)];
    data.data.set(bytes, 4 * at);
    for (let plane = 0; plane < (kind.color ? 3 : 1); plane++) {
      sprite.pixels[plane * 16 * 12 + at] = bytes[plane];
    }
    sprite.alpha.pixels[at] = bytes[3];
  }
  image.getContext('2d').putImageData(data, 1, 1);
  expectAlikeAsPicture(kind, 0.8, (ours) => ours.draw(sprite, 10, 11, { opacity: 0.8 }), image);
});

/** A letter A of 7 by 9 pixels. Both sides get these pixels, as each would hint a real font its own way. */
function letter(antialias, fillStyle) {
  const context = createCanvas(7, 9).getContext('2d');
  context.fillStyle = fillStyle;
  context.fill(new Path2D('M0 9L2.6 0H4.4L7 9H5.4L4.8 7H2.2L1.6 9zM3.5 2L2.6 5.6H4.4z'), 'evenodd');
  const image = context.getImageData(0, 0, 7, 9);
  for (let at = 3; !antialias && at < image.data.length; at += 4) {
    image.data[at] = image.data[at] < 128 ? 0 : 255;
  }
  context.putImageData(image, 0, 0);
  return {
    canvas: context.canvas,
    pixels: Uint8Array.from(image.data.filter((_, at) => at % 4 === 3)),
  };
}

const glyph = {
  mask: (antialias) => ({
    width: 7,
    height: 9,
    left: 0,
    top: -9,
    pixels: letter(antialias, 'white').pixels,
  }),
};
/** Its letters overlap by a pixel, as kerned ones do. */
const font = {
  ascent: 10,
  lineHeight: 11,
  bitmap: false,
  has: () => true,
  shape: (text) =>
    Array.from(text, (_, cluster) => ({ glyph, cluster, advance: 6, offsetX: 0, offsetY: 0 })),
};

describe.each(KINDS)('turned and faded text, on %j,', (kind) => {
  // Each part of these colours is dark or full, and so it is the same in sRGB as in light.
  const [fill, outline, background] = kind.color ? ['yellow', 'blue', 'red'] : [240, 20, 150];
  const cssOf = (light) => (kind.color ? light : `rgb(${light} ${light} ${light})`);

  test.each([
    ['alone', {}],
    ['with an outline', { outline }],
    ['with a background', { background }],
    ['with both', { outline, background }],
  ])('%s', (_, parts) => {
    const context = createCanvas(24, 15).getContext('2d');
    const write = (light, x, y) => {
      const { canvas } = letter(kind.antialias, cssOf(light));
      for (const pen of [0, 6, 12]) context.drawImage(canvas, 2 + pen + x, 3 + y);
    };
    if ('background' in parts) {
      context.fillStyle = cssOf(background);
      context.fillRect(2, 2, 18, 11);
    }
    if ('outline' in parts) {
      for (const y of [-1, 0, 1]) for (const x of [-1, 0, 1]) write(outline, x, y);
    }
    write(fill, 0, 0);
    for (const opacity of [1, 0.6]) {
      const draw = (ours) => ours.text('AAA', 11, 12, { font, fill, opacity, ...parts });
      expectAlikeAsPicture(kind, opacity, draw, context.canvas);
    }
  });
});
