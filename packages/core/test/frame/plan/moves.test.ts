// When the planner moves a picture with the start line, and when it must not.
import { Surface } from '@oledkit/core';
import { describe, expect, test, vi } from 'vitest';
import { MoveFinder } from '../../../src/frame/plan/move-finder.js';
import { noise } from '../../support/surfaces.js';
import { planning } from './planning.js';

/** A tall picture of sparse noise, as a log is. */
const TEXT = new Surface(128, 300);
TEXT.pixels.set(noise(TEXT.pixels.length, 1).map((light) => (light > 200 ? 255 : 0)));

/** Shows `TEXT` from each of these rows in a box, and gives the planner's offset after each. */
function offsetsAfter(
  { surface, planner, show },
  tops,
  { y = 0, height = surface.height, fixed } = {},
) {
  const box = new Surface(128, height);
  return tops.map((top) => {
    box.draw(TEXT, 0, -top);
    surface.draw(box, 0, y);
    fixed?.(surface);
    show();
    return planner.offset;
  });
}

describe.each(['page', 'nibble'])('a %s picture', (format) => {
  const band = (y, height, fill) => (surface) => surface.rect(0, y, 128, height, { fill });
  const title = (y) => (surface) => {
    band(y, 8, 0)(surface);
    surface.circle(20, y + 4, 3, { fill: 255, antialias: false });
  };

  test('moves by any distance, either way, and round the ring', () => {
    const offsets = offsetsAfter(planning(format, 128, 64), [20, 21, 29, 45, 44, 36]);
    expect(offsets).toEqual([0, 1, 9, 25, 24, 16]);
    expect(offsetsAfter(planning(format, 128, 64), [20, 12])).toEqual([0, 56]);
  });

  test.each([
    ['a header', title(0)],
    ['a footer', title(56)],
    ['a solid bar on top', band(0, 10, 255)],
    ['a solid bar below', band(54, 10, 255)],
    ['a rule', band(30, 1, 255)],
    ['an icon', (surface) => surface.rect(60, 30, 5, 5, { fill: 255 })],
  ])('is not moved under %s that stands still', (_, fixed) => {
    const offsets = offsetsAfter(planning(format, 128, 64), [0, 1, 9, 25, 24, 16], { fixed });
    expect(offsets).toEqual([0, 0, 0, 0, 0, 0]);
  });

  test('is moved only where that saves half', () => {
    expect(offsetsAfter(planning(format, 128, 64), [0, 40, 64])).toEqual([0, 0, 24]);
  });
});

test.each([
  // Moving up, a new line wraps to the top, or shows below its place.
  [8, { y: 8, height: 120 }, 128, false],
  [8, { y: 7, height: 121 }, 128, true],
  [8, { y: 0, height: 112 }, 128, false],
  [8, { y: 0, height: 113 }, 128, true],
  // Moving down, it is the other way round.
  [-8, { y: 0, height: 120 }, 128, false],
  [-8, { y: 0, height: 121 }, 128, true],
  [-8, { y: 16, height: 112 }, 128, false],
  [-8, { y: 15, height: 113 }, 128, true],
  // With RAM to spare, it is written out of sight.
  [8, { y: 16, height: 112 }, 136, true],
  [8, { y: 16, height: 112 }, 135, false],
])(
  'a move by %i of %j, in %i rows of RAM, keeps dark bands dark: moved is %s',
  (distance, box, ramHeight, isMoved) => {
    const [, offset] = offsetsAfter(
      planning('nibble', 128, 128, { ramHeight }),
      [20, 20 + distance],
      box,
    );
    expect(offset !== 0).toBe(isMoved);
  },
);

test.each([
  [2, 63, 0],
  [2, 64, 1],
  [8, 32, 0],
  [8, 33, 1],
])('a change of %ix%i gray pixels is searched %i times', (width, height, count) => {
  const { surface, show } = planning('nibble', 128, 128);
  surface.setPixel(127, 127, 255);
  show();
  const find = vi.spyOn(MoveFinder.prototype, 'find');
  surface.rect(0, 0, width, height, { fill: 255 });
  show();
  expect(find).toHaveBeenCalledTimes(count);
  find.mockRestore();
});
