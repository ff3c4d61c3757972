import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { cornerFont } from '../support/shapes.js';

let Surface;
let warnOnce;
let heard;

// Each warning is given once a process, so each test loads the modules afresh.
beforeEach(async () => {
  vi.resetModules();
  ({ Surface } = await import('../../src/surface.js'));
  ({ warnOnce } = await import('../../src/support/warnings.js'));
  heard = [];
  vi.spyOn(process, 'emitWarning').mockImplementation((message) => heard.push(message));
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

const font = cornerFont();

test('each likely slip gets one warning that says what to write', () => {
  const surface = new Surface(4, 4);
  for (const [slip, advice] of [
    [() => surface.rect(0, 0, 2, 2, { filll: 255 }), /"filll".* Did you mean "fill"/],
    [() => surface.line(0, 0, 2, 2, { lineWidth: 4 }), /Did you mean "strokeWidth"/],
    [() => surface.circle(0, 0, 2, { qqq: 4 }), /The options are fill, stroke/],
    [() => surface.draw(surface, 0, 0, { flipx: true }), /Did you mean "flipX"/],
    [() => surface.scroll(1, 0, { warp: true }), /^scroll has no option .* "wrap"/],
    [() => new Surface(1, 1, { colour: true }), /Did you mean "color"/],
    [() => surface.clear(0, 0, 10, 10), /rect\(x, y, width, height, { fill: 0 }\)/],
    [() => surface.rect(0, 0, 2, 2, { fill: 1 }), /Write 255/],
    [() => surface.clip(0, 0, 1, 1, async () => {}), /call clip with a function that is not async/],
    [() => surface.translate(0, 0, async () => {}), /call translate with/],
    [() => surface.rotate(9, 0, 0, async () => {}), /call rotate with/],
    [() => surface.path('M0 0h2', 0, 0, { rotation: 90 }), /"rotation".* surface\.rotate/],
    [() => surface.line(0, 0, 2, 2, { width: 3 }), /"width".* "strokeWidth"/],
    [() => surface.text('L', 0, 0, { font, strokeWidth: 2 }), /"strokeWidth".* outline/],
    [
      () => surface.text('L', 0, 0, { font, antialias: 'no' }),
      /true or false.* "no" counts as true/,
    ],
    [() => surface.text('L', 0, 0, { font, outline: true }), /outline must be.* ignored/],
    [() => surface.rect(0, 0, 2, 2, { opacity: 50 }), /opacity runs from 0 to 1/],
    [() => surface.draw(surface, 0, 0, { opacity: '50%' }), /opacity must be.* ignored/],
    [
      () => surface.draw(Object.assign(surface.clone(), { alpha: 0.5 }), 0, 0),
      /gray Surface of the same size/,
    ],
  ]) {
    slip();
    slip();
    expect(heard.splice(0)).toEqual([expect.stringMatching(advice)]);
  }
});

test("a style shared with text, a class's own fields and a faint gray get none", () => {
  const surface = new Surface(1, 1, { antialias: true });
  surface.rect(0, 0, 1, 1, { font: {}, align: 'center', fill: 1, radius: 0 });
  surface.text('L', 0, 0, { font, stroke: 9, strokeWidth: 2, antialias: null, opacity: null });
  surface.text('L', 0, 0, { font, radius: 2 });
  surface.draw(Object.assign(surface.clone(), { alpha: null }), 0, 0);
  class Theme {
    name = 'night';
    get fill() {
      return 77;
    }
  }
  surface.rect(0, 0, 1, 1, new Theme());
  expect([surface.getPixel(0, 0), heard]).toEqual([77, []]);
});

test('setPixel with 1 warns, unless it is part of a ramp', async () => {
  const [ramp, onAndOff] = [new Surface(4, 1), new Surface(4, 1)];
  for (let x = 0; x < 4; x++) ramp.setPixel(x, 0, x);
  await Promise.resolve();
  expect(heard).toEqual([]);
  onAndOff.setPixel(0, 0, 1);
  await Promise.resolve();
  expect(heard).toEqual([expect.stringMatching(/Write 255/)]);
});

test.each([
  ['up', (step) => step],
  ['down', (step) => 255 - step],
])('a fade %s through every light gets none', (_, lightAt) => {
  vi.useFakeTimers();
  const surface = new Surface(4, 4);
  for (let step = 0; step < 256; step++) {
    surface.rect(0, 0, 2, 2, { fill: lightAt(step) });
    surface.clear(lightAt(step));
    vi.advanceTimersByTime(900);
  }
  expect([heard, vi.getTimerCount()]).toEqual([[], 0]);
});

test.each([
  ['after a shape of 0', (surface) => [0, 1].map((fill) => surface.rect(0, 0, 2, 2, { fill }))],
  ['for clear', (surface) => surface.clear(1)],
])('a light of 1 %s warns once it has gone no higher for a second', (_, draw) => {
  vi.useFakeTimers();
  draw(new Surface(4, 4));
  vi.advanceTimersByTime(999);
  expect(heard).toEqual([]);
  vi.advanceTimersByTime(1);
  expect(heard).toEqual([expect.stringMatching(/Write 255/)]);
});

test('a program that makes up slips as it runs hears a hundred', () => {
  for (let count = 0; count < 150; count++) warnOnce(`Slip ${count}`);
  expect(heard).toHaveLength(100);
});
