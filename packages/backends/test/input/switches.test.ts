import {
  ButtonEmulator,
  Emulator,
  EncoderEmulator,
  openButtons,
  openDisplay,
  openEncoder,
} from '@oledkit/backends';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Listeners } from '../../src/input/listeners.js';
import { layoutOfButtons, layoutOfEncoder } from '../../src/input/switches/check-options.js';
import { Quadrature } from '../../src/input/switches/quadrature.js';
import { SwitchReader } from '../../src/input/switches/switch-reader.js';
import { failure } from '../support/glass.js';

const TYPES = ['down', 'up', 'press', 'long-press', 'repeat'];

function listenTo(device, types) {
  onTestFinished(() => device.close());
  const heard = [];
  for (const type of types) device.on(type, (event) => heard.push(event.type));
  return () => heard.splice(0).join(' ');
}

function useFakeTimers() {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
}

describe('buttons', () => {
  const pins = { next: 5, previous: 6, select: 13, back: 19, key1: 21 };

  test.each([
    [50, {}, 'down up press'],
    [599, {}, 'down up press'],
    [601, {}, 'down long-press up'],
    [850, {}, 'down long-press repeat repeat up'],
    [850, { repeat: 0 }, 'down long-press up'],
    [850, { longPress: 1000 }, 'down up press'],
    [1, { debounce: 200 }, 'down up press'],
  ])('held for %i ms with %j', async (milliseconds, options, events) => {
    useFakeTimers();
    const emulator = new ButtonEmulator();
    const heard = listenTo(await openButtons({ pins, emulator, ...options }), TYPES);
    emulator.press('key1', milliseconds);
    expect(heard()).toBe(events);
    expect(vi.getTimerCount()).toBe(0);
  });

  test.each([
    ['next', 50, 'next'],
    ['next', 750, 'next next next'],
    ['previous', 750, 'previous previous previous'],
    ['select', 50, 'select'],
    ['select', 2000, 'back'],
    ['back', 2000, 'back'],
    ['key1', 50, 'key1'],
    ['key1', 1000, ''],
    ['enter', 1000, 'back'],
    ['left', 50, 'previous'],
    ['down', 750, 'next next next'],
  ])('%s held for %i ms is the input %j', async (name, milliseconds, actions) => {
    useFakeTimers();
    const emulator = new ButtonEmulator();
    const heard = listenTo(await openButtons({ pins: { [name]: 5 }, emulator }), ['input']);
    emulator.press(name, milliseconds);
    expect(heard()).toBe(actions);
  });

  test('a held button goes on by the clock, until it is closed', async () => {
    useFakeTimers();
    const emulator = new ButtonEmulator();
    const buttons = await openButtons({ pins: { next: 5, select: 6 }, emulator });
    const heard = listenTo(buttons, TYPES);
    expect(buttons.actions).toEqual(['next', 'select', 'back']);
    emulator.hold('next');
    await vi.advanceTimersByTimeAsync(750);
    expect(heard()).toBe('down long-press repeat');
    await Promise.all([buttons.close(), buttons.close()]);
    expect(vi.getTimerCount()).toBe(0);
    expect(() => buttons.on('up', () => {})).toThrow(failure('CLOSED', /openButtons/));
    expect(() => emulator.release('next')).toThrow(failure('CLOSED'));
  });

  test('a listener that throws is reported once, and one that closes stops the rest', async () => {
    const [emulator, errors] = [new ButtonEmulator(), []];
    const buttons = await openButtons({ pins, emulator, onError: (error) => errors.push(error) });
    buttons.on('down', () => Promise.reject(new Error('oops')));
    const heard = listenTo(buttons, ['press']);
    emulator.press('next');
    emulator.press('next');
    buttons.on('up', () => buttons.close());
    emulator.press('next');
    await new Promise(setImmediate);
    expect(heard()).toBe('press press');
    expect(errors).toEqual([failure('CALLBACK_FAILED', /oops/)]);
  });

  test('a new run of failures is reported, and an onError that rejects is a warning', async () => {
    useFakeTimers();
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const emulator = new ButtonEmulator();
    const fail = () => Promise.reject(new Error('oops'));
    (await openButtons({ pins, emulator, onError: fail })).on('down', fail);
    for (const gap of [4999, 4999, 5000, 0]) {
      emulator.press('key1');
      await vi.advanceTimersByTimeAsync(gap);
    }
    expect(warn.mock.calls).toEqual(Array(2).fill([failure('CALLBACK_FAILED', /oops/)]));
  });

  test('the defaults and the limits are as documented', () => {
    expect(layoutOfButtons({ pins }).timing).toEqual({ debounce: 10, longPress: 600, repeat: 100 });
    const most = Object.fromEntries(Array.from({ length: 31 }, (_, line) => [`key${line}`, line]));
    const timing = { debounce: 200, longPress: 250, repeat: 20 };
    expect(layoutOfButtons({ pins: most, ...timing }).timing).toEqual(timing);
    expect(layoutOfEncoder({ a: 1, b: 2 }).edgesPerClick).toBe(4);
  });

  test('an emulated display never reaches for GPIO', async () => {
    const panel = 'ssd1306-128x64';
    const display = await openDisplay({ panel, transport: new Emulator(panel) });
    const gpioChip = '/no/such/chip';
    await expect((await openButtons({ display, pins, gpioChip })).close()).resolves.toBeUndefined();
    await expect(
      (await openEncoder({ display, a: 1, b: 2, gpioChip })).close(),
    ).resolves.toBeUndefined();
  });

  test.each([
    [{ pins: {} }, /pins must be/],
    [{ pins: [5, 6] }, /pins must be/],
    [
      { pins: Object.fromEntries(Array.from({ length: 32 }, (_, line) => [`key${line}`, line])) },
      /1 to 31/,
    ],
    [{ pins: { next: 5, select: 5 } }, /both GPIO 5/],
    [{ pins: { next: 'GPIO5' } }, /next must be the number/],
    [{ pins, debounce: 201 }, /debounce/],
    [{ pins, longPress: 249 }, /longPress/],
    [{ pins, repeat: 19 }, /repeat/],
    [{ pins, wiredTo: 'gnd' }, /wiredTo/],
    [{ pins, pullUp: true }, /no option "pullUp"/],
    [{ pins, emulator: new EncoderEmulator() }, /new ButtonEmulator/],
  ])('bad options, case %#', async (options, message) => {
    const opening = openButtons({ emulator: new ButtonEmulator(), ...options });
    await expect(opening).rejects.toEqual(failure('INVALID_ARGUMENT', message));
  });
});

describe('raw edges', () => {
  async function openRaw(closedAtStart = []) {
    useFakeTimers();
    let listener;
    const reader = await SwitchReader.open(
      (given) => {
        listener = given;
        return { closedAtStart: new Set(closedAtStart), now: () => performance.now(), close() {} };
      },
      { buttons: ['one', 'two'], timing: { debounce: 10, longPress: 600, repeat: 100 } },
      new Listeners('openButtons', TYPES),
    );
    return { listener, heard: listenTo(reader, TYPES) };
  }

  test('any bounce within the debounce time makes one press, and a spike none', async () => {
    const { listener, heard } = await openRaw();
    const gaps = fc.array(
      fc.tuple(fc.integer({ min: 0, max: 9 }), fc.integer({ min: 0, max: 9 })),
      { maxLength: 8 },
    );
    let time = 0;
    const bounceTo = (isClosed, pairs) => {
      listener.change('one', isClosed, time);
      for (const [index, gap] of pairs.flat().entries()) {
        time += gap;
        listener.change('one', index % 2 === 0 ? !isClosed : isClosed, time);
      }
      time += 11;
    };
    fc.assert(
      fc.property(gaps, gaps, gaps, (closing, opening, spikes) => {
        bounceTo(true, closing);
        bounceTo(false, opening);
        bounceTo(false, spikes);
        listener.reach(time);
        expect(heard()).toBe('down up press');
      }),
    );
  });

  test('a button that is down at the start says nothing until it has been up', async () => {
    const { listener, heard } = await openRaw(['one']);
    listener.reach(5000);
    listener.change('one', false, 5000);
    listener.change('one', true, 5100);
    listener.reach(5200);
    expect(heard()).toBe('down');
  });

  test('a release that waited behind a busy program still ends a short press', async () => {
    const { listener, heard } = await openRaw();
    const start = performance.now();
    listener.change('one', true, start);
    listener.reach(start + 20);
    // The timer for the long press runs first, and the edges are read in the same turn of the loop.
    const setImmediate = vi.spyOn(globalThis, 'setImmediate').mockImplementation(() => {});
    vi.advanceTimersByTime(700);
    listener.change('one', false, start + 100);
    setImmediate.mock.lastCall[0]();
    setImmediate.mockRestore();
    expect(heard()).toBe('down up press');
  });
});

describe('a knob', () => {
  test.each([4, 2])('of %i edges a click turns both ways, and is pushed', async (edgesPerClick) => {
    useFakeTimers();
    const emulator = new EncoderEmulator();
    const knob = await openEncoder({ a: 17, b: 27, button: 22, edgesPerClick, emulator });
    const heard = listenTo(knob, ['input']);
    emulator.turn(3);
    emulator.turn(-2);
    emulator.press();
    emulator.press(3000);
    expect(heard()).toBe('next next next previous previous select back');
    expect(knob.actions).toEqual(['next', 'previous', 'select', 'back']);
  });

  test('says what is wrong', async () => {
    const emulator = new EncoderEmulator();
    await expect(openEncoder({ a: 17, emulator })).rejects.toEqual(
      failure('INVALID_ARGUMENT', /b is missing/),
    );
    listenTo(await openEncoder({ a: 17, b: 27, emulator }), []);
    expect(() => emulator.press()).toThrow(failure('UNSUPPORTED', /button/));
    await expect(openEncoder({ a: 1, b: 2, emulator })).rejects.toEqual(failure('DEVICE_BUSY'));
  });

  const count = (knob, edges) =>
    edges.map(([contact, isClosed]) => knob.change(contact, isClosed)).filter(Boolean);

  test('gives each click once, however its contacts bounce', () => {
    const click = fc.record({
      direction: fc.constantFrom(1, -1),
      bounces: fc.array(fc.array(fc.boolean(), { maxLength: 6 }), { minLength: 4, maxLength: 4 }),
    });
    fc.assert(
      fc.property(fc.constantFrom(2, 4), fc.array(click), (edgesPerClick, clicks) => {
        const state = { a: false, b: false };
        const knob = new Quadrature(state, edgesPerClick);
        const edges = clicks.flatMap(({ direction, bounces }) =>
          bounces.slice(0, edgesPerClick).flatMap((levels, index) => {
            const contact = (direction > 0 ? 'abab' : 'baba')[index];
            state[contact] = !state[contact];
            return [...levels, state[contact]].map((level) => [contact, level]);
          }),
        );
        expect(count(knob, edges)).toEqual(clicks.map(({ direction }) => direction));
      }),
    );
  });

  test.each([
    ['half a click and back', 'A B b a', []],
    ['a last edge that never comes', 'A B a', [1]],
    ['an edge lost in a fast turn', 'A B b A B a b A B a b', [1, 1]],
  ])('%s', (_, trace, clicks) => {
    const edges = trace.split(' ').map((letter) => [letter.toLowerCase(), letter < 'a']);
    expect(count(new Quadrature({ a: false, b: false }, 4), edges)).toEqual(clicks);
  });
});
