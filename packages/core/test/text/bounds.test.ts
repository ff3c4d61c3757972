// What text keeps, and how much of a huge one it looks at, seen through a font that counts.
import { measureText, Surface, TextConsole } from '@oledkit/core';
import { describe, expect, test, vi } from 'vitest';
import { picture } from '../../../../test/support/picture.js';
import { LogTail } from '../../src/console/log-tail.js';

/** Each character is a bar whose height tells its code, in a cell `side` pixels square. */
function countingFont(side = 4) {
  const counts = { shaped: 0, masks: 0 };
  const glyphs = new Map();
  const glyphOf = (code) => {
    const height = code === 32 ? 0 : side - (code % 3);
    const mask = () => {
      counts.masks++;
      const pixels = new Uint8Array((side - 1) * height).fill(255);
      return { width: side - 1, height, left: 0, top: -height, pixels };
    };
    if (!glyphs.has(code)) glyphs.set(code, { mask });
    return glyphs.get(code);
  };
  const shape = (text) => {
    counts.shaped += text.length;
    return Array.from(text, (character, cluster) => {
      const glyph = glyphOf(character.charCodeAt(0));
      return { glyph, cluster, advance: side, offsetX: 0, offsetY: 0 };
    });
  };
  return {
    counts,
    font: { ascent: side, lineHeight: side, bitmap: false, has: () => true, shape },
  };
}

/** How much of `counts[kind]` some work adds. */
function costOf(counts, kind, work) {
  const before = counts[kind];
  work();
  return counts[kind] - before;
}

describe('the cache', () => {
  test('keeps a label that is in use, and forgets one that is not', () => {
    const { font, counts } = countingFont();
    const shaping = (text) => costOf(counts, 'shaped', () => measureText(text, { font }));
    expect([shaping('label'), shaping('once')]).toEqual([5, 4]);
    for (let value = 0; value < 200; value++) {
      shaping(value);
      expect(shaping('label')).toBe(0);
    }
    expect(shaping('once')).toBe(4);
  });

  test('keeps the lines of a wrapped paragraph that did not change', () => {
    const { font, counts } = countingFont();
    const frame = (value) =>
      `one two three four five six ${value} seven eight nine ten eleven twelve`;
    const shaping = (value) =>
      costOf(counts, 'shaped', () => measureText(frame(value), { font, width: 76 }));
    shaping(1122);
    expect(shaping(2211)).toBe('five six 2211 seven eight'.length);
  });

  test.each([
    [512, 1],
    [513, 2],
  ])('shapes a line of %i units that comes twice %i times', (length, times) => {
    const { font, counts } = countingFont();
    for (const _ of [1, 2]) measureText('x'.repeat(length), { font });
    expect(counts.shaped).toBe(times * length);
  });

  test('keeps a few large glyphs but not many, even of one text', () => {
    const { font, counts } = countingFont(256);
    const surface = new Surface(1, 1);
    const masks = (text) => costOf(counts, 'masks', () => surface.text(text, 9, 9, { font }));
    expect([masks('ab'), masks('ab')]).toEqual([2, 0]);
    expect(masks('cdefghijklmnopqrstuvwxyzz')).toBe(25);
    expect(masks('ab')).toBe(2);
  });

  test('is not filled by a large line that repeats', () => {
    const { font, counts } = countingFont(256);
    const surface = new Surface(1, 1);
    for (let frame = 0; frame < 140; frame++) surface.text('ab'.repeat(12), 9, 9, { font });
    expect(counts.masks).toBe(2);
  });
});

describe('of a huge text, only what shows is shaped', () => {
  const WORDS = 'one two three '.repeat(75_000);
  test.each([
    ['one line', WORDS, {}],
    ['many lines', 'one two\r\n'.repeat(100_000).replace(/two/g, (_, at) => at), {}],
    ['wrapped', WORDS, { width: 60, align: 'right', background: 9 }],
    ['wrapped and turned', WORDS, { width: 30, rotation: 270 }],
    ['in a box', WORDS, { width: 60, height: 20, anchorY: 'middle', verticalAlign: 'bottom' }],
    ['one word', 'x'.repeat(1_000_000), { width: 60, maxLines: 2 }],
  ])('%s', (_, text, options) => {
    const { font, counts } = countingFont();
    const [huge, start] = [text, text.slice(0, 250)].map((part) => {
      const surface = new Surface(64, 32);
      surface.text(part, 2, 12, { font, ...options });
      return picture(surface);
    });
    expect(huge).toEqual(start);
    expect(counts.shaped).toBeLessThan(5000);
  });

  const LOG = Array.from({ length: 20_000 }, (_, line) => `line ${line}`);
  test.each([
    ['spaces in a box', `a${' '.repeat(1_000_000)}b`, 0, { width: 60 }, 'a\nb'],
    ['the end of a line', WORDS, 0, { anchorX: 'right' }, WORDS.slice(-50)],
    ['the end of tabs', `abc${'\tab'.repeat(300_000)}`, 0, { anchorX: 'right' }, '\tab'.repeat(9)],
    ['the last lines', LOG.join('\r\n'), 32, { anchorY: 'bottom' }, LOG.slice(-8).join('\n')],
  ])('%s', (_, text, y, options, visible) => {
    const { font, counts } = countingFont();
    const [huge, part] = [text, visible].map((text) => {
      const surface = new Surface(64, 32);
      surface.text(text, options.anchorX ? 64 : 0, y, { font, ...options });
      return picture(surface);
    });
    expect(huge).toEqual(part);
    expect(counts.shaped).toBeLessThan(5000);
  });

  test('lines that were scrolled to', () => {
    const { font, counts } = countingFont();
    const [scrolled, wanted] = [new Surface(64, 32), new Surface(64, 32)];
    scrolled.text(LOG.join('\n'), 0, -4 * 9000 - 1, { font });
    wanted.text(LOG.slice(9000, 9009).join('\n'), 0, -1, { font });
    expect(picture(scrolled)).toEqual(picture(wanted));
    expect(counts.shaped).toBeLessThan(5000);
  });

  test.each([
    [{ anchorX: 'right' }, 64, 0],
    [{ anchorY: 'bottom', width: 64 }, 0, 32],
    [{ width: 64 }, 0, -480],
    [{}, -7960, 0],
  ])('but its end does show with %j at %i, %i', (options, x, y) => {
    const surface = new Surface(64, 32);
    surface.text(`${'a'.repeat(1999)}c`, x, y, { font: countingFont().font, ...options });
    // Only "c" is as tall as its line.
    const tops = picture(surface).filter((_, row) => row % 4 === 0);
    expect(tops.join('').replaceAll('.', '')).toBe('###');
  });
});

test('an endless grapheme reaches the font cut short', () => {
  const { font, counts } = countingFont();
  measureText(`a${'\u0301\u0323'.repeat(2000)}`, { font });
  expect(counts.shaped).toBeLessThan(200);
});

test('a console keeps a bounded part of an endless line, and a bounded number of lines', () => {
  const surface = new Surface(32, 12);
  const log = new TextConsole(surface, { font: countingFont().font });
  const text = vi.spyOn(surface, 'text');
  for (let piece = 0; piece < 100; piece++) log.write('x'.repeat(100));
  log.draw();
  expect(text.mock.calls[0][0].length).toBeLessThan(400);
  const tail = new LogTail(3, 10);
  tail.add('a\n'.repeat(100));
  expect(tail.lines).toHaveLength(3);
});
