import { Path, Surface } from '@oledkit/core';
import { describe, expect, test } from 'vitest';
import { picture } from '../../../../test/support/picture.js';
import { drawn, firstDifference, invalidArgument } from '../support/surfaces.js';

/** Draws on a surface of the picture's size, and compares. */
function shows(draw, rows, options) {
  expect(picture(drawn(rows[0].length, rows.length, draw, options))).toEqual(rows);
}

const LIT = { fill: 255 };
const SMOOTH = { antialias: true };

// biome-ignore format: one row of a picture a line
describe('crisp', () => {
  test('a line includes both ends, whichever comes first', () => {
    const rows = [
      '##.....',
      '..###..',
      '.....##'];
    shows((surface) => surface.line(0, 0, 6, 2), rows);
    shows((surface) => surface.line(6, 2, 0, 0), rows);
  });

  test('a thick line has its width, and its caps', () => {
    const line = (cap) => (surface) => surface.line(2, 2, 4, 2, { strokeWidth: 5, cap });
    shows(line('butt'), ['..###..', '..###..', '..###..', '..###..', '..###..']);
    shows(line('square'), ['#######', '#######', '#######', '#######', '#######']);
    shows(line('round'), ['.#####.', '#######', '#######', '#######', '.#####.']);
  });

  test('dashes count pixels, thin or thick', () => {
    shows((surface) => surface.line(0, 0, 10, 0, { dash: [3, 1] }), ['###.###.###']);
    shows((surface) => surface.line(0, 0, 10, 0, { dash: [2], dashOffset: 1 }), ['#..##..##..']);
    shows((surface) => surface.line(0, 1, 6, 1, { dash: [3, 1], strokeWidth: 2 }), ['###.###', '###.###']);
  });

  test('a rectangle has its exact size, with the stroke inside', () => {
    shows((surface) => surface.rect(1, 0, 6, 5, { stroke: 255, strokeWidth: 2, fill: 51 }), [
      '.######.',
      '.######.',
      '.##33##.',
      '.######.',
      '.######.']);
    shows((surface) => surface.rect(0, 0, 8, 5, { radius: 2 }), [
      '.######.',
      '#......#',
      '#......#',
      '#......#',
      '.######.']);
    shows((surface) => surface.rect(0, 0, 6, 3, { dash: [2, 1] }), [
      '##.##.',
      '#....#',
      '#.##.#']);
  });

  test('a circle is 2r + 1 across', () => {
    shows((surface) => surface.circle(0, 0, 0), ['#.']);
    shows((surface) => surface.circle(3, 3, 3), [
      '..###..',
      '.#...#.',
      '#.....#',
      '#.....#',
      '#.....#',
      '.#...#.',
      '..###..']);
    shows((surface) => surface.ellipse(4, 2, 4, 2, LIT), [
      '..#####..',
      '.#######.',
      '#########',
      '.#######.',
      '..#####..']);
  });

  test('angles run clockwise from 3 o\'clock', () => {
    shows((surface) => surface.arc(0, 0, 3, 0, 90), [
      '...#',
      '...#',
      '..#.',
      '##..']);
    shows((surface) => surface.arc(0, 3, 3, 0, -90), [
      '##..',
      '..#.',
      '...#',
      '...#']);
  });

  test('a filled polygon takes in the pixels that its points name', () => {
    shows((surface) => surface.polygon([[0, 0], [3, 0], [0, 3]], LIT), [
      '####',
      '###.',
      '##..',
      '#...']);
  });

  test('a path lies on the corners of pixels, and has both fill rules', () => {
    const squares = 'M0 0h5v3H0zM1 1h3v1H1z';
    shows((surface) => surface.path(squares, 0, 0, LIT), ['#####.', '#####.', '#####.']);
    shows((surface) => surface.path(squares, 1, 0, { ...LIT, fillRule: 'evenodd' }), ['.#####', '.#...#', '.#####']);
  });

  test('nothing wraps round an edge', () => {
    shows((surface) => surface.rect(3, 0, 9, 1, LIT), ['...##', '.....']);
    shows((surface) => surface.circle(-1, 1, 1, LIT), ['.....', '#....', '.....']);
    shows((surface) => surface.setPixel(5, 0), ['.....', '.....']);
  });
});

describe('antialiased', () => {
  test('whole upright shapes stay sharp', () => {
    shows((surface) => surface.line(1, 1, 3, 1), ['.....', '.###.', '.....'], SMOOTH);
    shows(
      (surface) =>
        surface.polyline([
          [0, 0],
          [2, 0],
          [2, 2],
        ]),
      ['###.', '..#.', '..#.'],
      SMOOTH,
    );
    shows((surface) => surface.rect(0, 0, 3, 3), ['###.', '#.#.', '###.'], SMOOTH);
  });

  test('an edge pixel gets the share that is covered', () => {
    shows((surface) => surface.rect(0.8, 0, 2.6, 1, LIT), ['3##6'], SMOOTH);
    shows((surface) => surface.path('M0 0h2L0 2z', 0, 0, { ...LIT, ...SMOOTH }), ['#8', '8.']);
  });

  test('a filled polygon covers its true area, between the centres of its pixels', () => {
    const corners = [
      [0, 0],
      [3, 0],
      [3, 2],
      [0, 2],
    ];
    shows((surface) => surface.polygon(corners, LIT), ['4884', '8##8', '4884'], SMOOTH);
  });

  test('a stroke hides the fill under it, with no seam', () => {
    const style = { stroke: 255, fill: 255, strokeWidth: 1.5 };
    const { pixels } = drawn(21, 21, (surface) => surface.circle(10, 10, 10, style), SMOOTH);
    expect(pixels).toEqual(
      drawn(21, 21, (surface) => surface.circle(10, 10, 10, LIT), SMOOTH).pixels,
    );
  });
});

test.each([
  ['sector', { fill: 255 }],
  ['arc', {}],
  ['arc', { strokeWidth: 3 }],
])('the parts of a crisp %s %j make just their circle', (method, style) => {
  for (let radius = 0; radius <= 30; radius += 0.5) {
    const circle = drawn(63, 63, (surface) => surface.circle(31, 31, radius, style));
    for (const cuts of [
      [0, 180, 360],
      [405, 170.5, 90, 45],
    ]) {
      const parts = drawn(63, 63, (surface) => {
        for (const [at, to] of cuts.slice(1).entries()) {
          surface[method](31, 31, radius, cuts[at], to, style);
        }
      });
      expect(firstDifference(parts.pixels, circle.pixels), `radius ${radius}`).toBe(-1);
    }
  }
});

test('a thin arc of a degree is one pixel, and none lies opposite', () => {
  shows((surface) => surface.arc(2, 2, 2, 0, 1), ['.....', '.....', '....#', '.....', '.....']);
});

test('translate puts both axes back, also after a throw', () => {
  shows(
    (surface) => {
      surface.translate(2, 1, () => surface.setPixel(0, 0));
      expect(() => surface.translate(1, 1, () => surface.setPixel(Number.NaN, 0))).toThrow();
      surface.setPixel(0, 0);
    },
    ['#..', '..#'],
  );
});

test('the slices of a pie neither overlap nor leave a gap', () => {
  const pie = (blend) =>
    drawn(41, 41, (surface) => {
      for (const [from, to] of [
        [0, 90],
        [90, 217],
        [217, 360],
      ])
        surface.sector(20, 20, 20, from, to, { ...LIT, blend });
    });
  expect(pie('xor').pixels).toEqual(pie('over').pixels);
  expect(picture(pie('over')).filter((row) => /#\.+#/.test(row))).toEqual([]);
});

test('blends', () => {
  const blended = (blend) => {
    const surface = drawn(1, 1, (surface) => surface.clear(0xcc));
    surface.rect(0, 0, 1, 1, { fill: 0x55, blend });
    return surface.getPixel(0, 0);
  };
  expect(['over', 'max', 'xor'].map(blended)).toEqual([0x55, 0xcc, 0x99]);
});

describe('SVG path data', () => {
  const filled = (path) => drawn(24, 24, (surface) => surface.path(path, 0, 0, LIT), SMOOTH).pixels;

  test.each([
    ['m2 2 10 0 0 10z', 'M2 2L12 2L12 12Z'],
    ['M2,2H12V12z', 'M2 2L12 2L12 12Z'],
    ['M.2e1+2l10-0-.5.5v9.5', 'M2 2L12 2L11.5 2.5L11.5 12'],
    ['M2 12q5-9 10 0t10 0', 'M2 12Q7 3 12 12Q17 21 22 12'],
    ['M2 12c0-9 10-9 10 0s10 9 10 0', 'M2 12C2 3 12 3 12 12C12 21 22 21 22 12'],
    ['M2 12a8 8 0 0116 0', 'M2 12A8 8 0 0 1 18 12'],
    ['M2 12a1 1 0 0 1 16 0', 'M2 12A8 8 0 0 1 18 12'],
  ])('%s is %s', (short, plain) => {
    expect(filled(short)).toEqual(filled(plain));
    expect(filled(short)).toContain(255);
  });

  test('a Path is built like a canvas path', () => {
    const path = new Path().moveTo(2, 2).lineTo(20, 2).quadraticCurveTo(20, 20, 2, 20).closePath();
    expect(filled(path)).toEqual(filled('M2 2H20Q20 20 2 20z'));
  });

  test.each([
    ['moveTo', 'x y'],
    ['lineTo', 'x y'],
    ['quadraticCurveTo', 'controlX controlY x y'],
    ['bezierCurveTo', 'x1 y1 x2 y2 x y'],
    ['ellipticalArcTo', 'radiusX radiusY rotation large clockwise x y'],
  ])('%s names the argument that is wrong', (method, list) => {
    const names = list.split(' ');
    const good = names.map((name) => (name === 'large' || name === 'clockwise' ? true : 1));
    for (const [place, name] of names.entries()) {
      const call = good.map((value, at) => (at === place ? Number.NaN : value));
      expect(() => new Path()[method](...call)).toThrow(invalidArgument(`^${name} must be`));
    }
  });

  test.each([
    ['L1 1', /M or m to start at character 1/],
    ['M1 1L2', /a finite number for L .* ends there/],
    ['M1 1X', /a command .* not "X"/],
    ['<svg>', /only the d attribute/],
  ])('%s is refused', (path, message) => {
    expect(() => new Path(path)).toThrow(invalidArgument(message));
  });
});

test('bad styles and sizes are named', () => {
  const surface = new Surface(4, 4);
  expect(() => surface.line(0, 0, 1, 1, { stroke: 256 })).toThrow(
    invalidArgument(/stroke .* 0 to 255/),
  );
  expect(() => surface.rect(0, 0, 1, 1, { blend: 'and' })).toThrow(invalidArgument(/blend/));
  expect(() => surface.polygon([1, 2, 3])).toThrow(invalidArgument(/Each point/));
  expect(() => new Surface(0, 4)).toThrow(invalidArgument(/width/));
  expect(() => new Surface(30000, 30000)).toThrow(expect.objectContaining({ code: 'TOO_LARGE' }));
});

test('an antialiased box lights each pixel by the share of it that it covers', () => {
  const draw = (surface) => surface.rect(0.5, 0.75, 2.25, 1.25, { fill: 200, antialias: true });
  expect([...drawn(4, 2, draw).pixels]).toEqual([25, 50, 38, 0, 100, 200, 151, 0]);
});
