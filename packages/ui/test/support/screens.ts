import { EventEmitter } from 'node:events';
import { Surface } from '@oledkit/core';
import { custom, drawView, run } from '@oledkit/ui';
import { afterEach, beforeEach, onTestFinished, vi } from 'vitest';
import { picture } from '../../../../test/support/picture.js';

export const KINDS = {
  mono: {},
  gray: { antialias: true },
  color: { antialias: true, color: true },
};

export function drawn(view, width = 128, height = 64, { kind = 'mono', ...options } = {}) {
  const surface = new Surface(width, height, KINDS[kind]);
  drawView(surface, view, options);
  return surface;
}

export const rows = (...args) => picture(drawn(...args));
export const litCount = ({ pixels }) => pixels.filter(Boolean).length;

/** Lays out views from `probe(name, options)`, and gives `[x, y, width, height]` of those shown. */
export function boxes(build, width, height, options) {
  const found = {};
  const probe = (name, own) => custom((_, box) => (found[name] = Object.values(box)), own);
  drawn(build(probe), width, height, options);
  return found;
}

export function useFakeClock() {
  beforeEach(() => void vi.useFakeTimers({ now: 0 }));
  afterEach(() => void vi.useRealTimers());
}

export const pass = (milliseconds) => vi.advanceTimersByTimeAsync(milliseconds);

/** Runs a screen on a display that records its frames, until the test ends. */
export function started(
  view,
  { width = 128, height = 64, kind = 'mono', actions, bus, band, ...options } = {},
) {
  const surface = new Surface(width, height, KINDS[kind]);
  const frames = [];
  const display = {
    surface,
    band,
    flush: async () => {
      frames.push({ time: Date.now(), pixels: surface.pixels.slice() });
      await bus?.();
    },
    close: vi.fn(async () => {}),
    noteActivity: vi.fn(),
  };
  const input = Object.assign(new EventEmitter(), { actions, close: vi.fn() });
  const screen = run(display, view, { inputs: [input], interval: Infinity, ...options });
  onTestFinished(() => screen.stop());
  const send = (...events) => {
    for (const event of events) input.emit('input', event.type ? event : { type: event });
    return pass(20);
  };
  /** Changes the program's state, and waits until the glass shows that. */
  const change = (work) => {
    work();
    screen.redraw();
    return pass(20);
  };
  const shows = (other, more) => isSame(surface, drawn(other, width, height, { kind, ...more }));
  return { screen, display, surface, frames, input, send, change, shows };
}

export const isSame = (one, other) => Buffer.compare(one.pixels, other.pixels) === 0;
export const tap = (x, y) => ({ type: 'tap', x, y });
export const times = (count, event) => Array(count).fill(event);
export const wait = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Gives the warnings of the rest of the test, and keeps them off the terminal. */
export function heardWarnings() {
  const heard = [];
  const spy = vi.spyOn(process, 'emitWarning').mockImplementation((text) => heard.push(text));
  onTestFinished(() => spy.mockRestore());
  return heard;
}

/** Every text that a view draws, with its place and its options. */
export function lettering(view, ...args) {
  const spy = vi.spyOn(Surface.prototype, 'text');
  drawn(view, ...args);
  const found = spy.mock.calls.map(([words, x, y, options]) => ({ words, x, y, ...options }));
  spy.mockRestore();
  return found;
}

export const wordsIn = (...args) => lettering(...args).map(({ words }) => words);
