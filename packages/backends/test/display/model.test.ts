// Random calls, awaited or not, over a wire with cuts, outages and brown-outs, under a fake clock.
// A plain model says what the glass should show, and a twin that got only the controls says what
// the registers should hold. Once the wire is clean, waiting is enough to make both true.
import { chipSettings, getPanel } from '@oledkit/backends';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import {
  expectGlass,
  ONE_OF_EACH,
  openEmulated,
  PANELS,
  scribble,
  wantedGlass,
} from '../support/glass.js';
import { cutsAfter, openOnWire, settled, useFakeClock } from '../support/wire.js';

useFakeClock();

const RUNS = Number(process.env.MODEL_RUNS ?? 2);

/** What each drawing does to the surface, from a number of up to 16 bits. */
const DRAWINGS = {
  noise: scribble,
  dot: (surface, n) => surface.rect(n % surface.width, n % surface.height, 3, 3, { fill: 255 }),
  up: (surface, n) => surface.scroll(0, (n % 19) - 9, { wrap: n % 2 === 0 }),
  across: (surface, n) => surface.scroll((n % 19) - 9, 0, { wrap: n % 2 === 0 }),
};

/** Each control's call, and what it changes in the model unless the chip refuses it. */
const CONTROLS = {
  contrast: (n) => [(display) => display.setContrast(n % 256), { isBlack: false }],
  brightness: (n) => [(display) => display.setBrightness((n % 5) / 10), { isBlack: n % 5 === 0 }],
  invert: (n) => [(display) => display.setInverted(n % 2 === 0), { inverted: n % 2 === 0 }],
  allOn: (n) => [(display) => display.setAllOn(n % 4 === 0), { allOn: n % 4 === 0 }],
  sleep: () => [(display) => display.sleep(), { on: false }],
  wake: () => [(display) => display.wake(), { on: true }],
  rate: (n) => [(display) => display.setFrameRate({ oscillator: n % 16 }), {}],
  lock: (n) => [(display) => display.setLocked(n % 2 === 0), { locked: n % 2 === 0 }],
  startLine: (n) => [(display) => display.setStartLine(n % 3), { startLine: n % 3 }],
  scroll: (n) => [
    (display) => display.startScroll({ direction: ['left', 'up', 'down-right'][n % 3] }),
    { scrolling: true },
  ],
  stop: () => [(display) => display.stopScroll(), { scrolling: false }],
  refresh: () => [(display) => display.refresh(), {}],
  pump: () => [(display) => display.apply(chipSettings.chargePump(9)), {}],
  current: (n) => [(display) => display.apply(chipSettings.masterCurrent(4 << (n % 3))), {}],
  raw: (n) => [(display) => display.send([[display.panel.controller.clock.opcode, n & 0xf0]]), {}],
};

/** What each fault does to the wire and the chip. */
const FAULTS = {
  cut(wire, n) {
    wire.allowance = cutsAfter([n % (n % 2 ? 12 : 600)]);
  },
  // So many that no pass is clean, but the chip keeps its power.
  noise(wire, n) {
    wire.allowance = cutsAfter(Array(60).fill(150 + (n % 300)));
  },
  // Some heal within the retries, and some outlast them. The chip comes back blank.
  outage(wire, n, emulator) {
    wire.allowance = cutsAfter([n % 600], () => {
      wire.downUntil = Date.now() + [10, 50, 400, 3000][n % 4];
      emulator.powerCycle();
    });
  },
  // Up to more than one batch will put up with.
  brownOuts(wire, n, emulator) {
    wire.allowance = cutsAfter(Array(1 + (n % 20)).fill(100 + (n % 300)), () =>
      emulator.powerCycle(),
    );
  },
};

const kind = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom('up', 'up', 'across', 'across', 'dot', 'noise') },
  { weight: 3, arbitrary: fc.constantFrom(...Object.keys(CONTROLS)) },
  { weight: 1, arbitrary: fc.constantFrom('scroll', 'scroll', 'stop') },
  { weight: 2, arbitrary: fc.constantFrom('cut', 'cut', 'noise', 'outage', 'brownOuts') },
  { weight: 1, arbitrary: fc.constant('wait') },
);
const anyRun = fc.record({
  rotation: fc.constantFrom(0, 90, 180, 270),
  retries: fc.constantFrom(0, 2),
  isSlow: fc.boolean(),
  off: fc.boolean(),
  actions: fc.array(fc.tuple(kind, fc.nat(0xffff), fc.boolean()), { minLength: 16, maxLength: 24 }),
});

function glassOf({ picture, allOn, inverted, startLine }, on, { controller, width, height }) {
  const glass = picture.clone();
  if (controller.startLine?.axis === 'x') {
    glass.scroll(-startLine, 0, { wrap: width === controller.ram.width });
  } else glass.scroll(0, -startLine, { wrap: height === controller.ram.height });
  if (inverted) glass.invert();
  if (allOn || !on) glass.clear(on ? 255 : 0);
  return glass;
}

/** All but the addresses, the scroll's set-up and the start line, which only the glass can judge. */
function registersOf(emulator, opcodes, chip) {
  const { startLine, ...state } = emulator.state(chip);
  return [state, ...opcodes.map((opcode) => [opcode, emulator.register(opcode, chip)])];
}

async function play(panel, { rotation, retries, isSlow, off, actions }) {
  const autoScroll = panel.controller.startLineWrap ? true : undefined;
  const options = { rotation, retries, autoScroll, dither: 'none', onError() {} };
  const { display, emulator, wire } = await openOnWire(panel, options);
  const twin = await openEmulated(panel, { rotation });
  if (isSlow) wire.delay = () => Promise.resolve();
  const model = { on: true, inverted: false, allOn: false, startLine: 0, scrolling: false };
  const flush = () => {
    Object.assign(model, { picture: wantedGlass(display, 'none'), scrolling: false });
    return display.flush();
  };
  const check = () => {
    const { scrolling, locked = false } = model;
    const on = model.on && !model.isBlack;
    expect(emulator.state()).toMatchObject({ on, scrolling, locked });
    if (!scrolling) expectGlass(emulator, glassOf(model, on, panel));
  };

  scribble(display.surface);
  await flush();
  // The twin goes first, since awaiting it would let the display catch up.
  const accepted = [];
  for (const [name, n] of actions) {
    if (DRAWINGS[name] && panel.controller.scroll) await twin.display.stopScroll();
    const call = CONTROLS[name]?.(n)[0](twin.display);
    accepted.push(await call?.then(() => true).catch(() => false));
  }
  let isCut = false;
  let isNoisy = false;
  let isMarginal = false;
  for (const [index, [name, n, isAwaited]] of actions.entries()) {
    emulator.advance(100);
    let call;
    if (DRAWINGS[name]) {
      DRAWINGS[name](display.surface, n);
      call = flush();
    } else if (CONTROLS[name]) {
      const [control, change] = CONTROLS[name](n);
      call = control(display);
      if (accepted[index]) Object.assign(model, change);
      else call = void (await expect(call).rejects.toMatchObject({ name: 'OledError' }));
    } else if (FAULTS[name]) {
      FAULTS[name](wire, n, emulator);
      isCut = true;
      isNoisy ||= name === 'noise';
      isMarginal ||= name === 'brownOuts' || (isNoisy && name === 'outage');
    } else await vi.advanceTimersByTimeAsync(n % 1000);
    if (!call || !isAwaited) continue;
    const isSent = await settled(call).then(
      () => true,
      (error) => void expect(isCut && error.code).toBe('TRANSFER_FAILED'),
    );
    // On a marginal bus a call resolves after its best effort, and healing does the rest.
    if (isSent && !isMarginal) check();
  }

  Object.assign(wire, { allowance: undefined, downUntil: undefined });
  await vi.advanceTimersByTimeAsync(2000);
  check();
  expect(vi.getTimerCount()).toBe(0);
  void display.close();
  await settled(display.close({ off }));
  if (off) await settled(twin.display.close({ off }));
  if (off) Object.assign(model, { on: false, scrolling: false });
  check();
  const { startLine, lock } = panel.controller;
  const opcodes = Array.from({ length: 127 }, (_, at) => 0x81 + at).filter(
    (opcode) =>
      twin.emulator.register(opcode)?.length > 0 &&
      ![startLine?.command(0)[0], lock?.on[0], 0x96, 0xb0].includes(opcode),
  );
  for (const chip of panel.chips.keys()) {
    expect(registersOf(emulator, opcodes, chip)).toEqual(registersOf(twin.emulator, opcodes, chip));
  }
}

test.each(PANELS)('%s: the glass and the registers end as they are wanted', async (name) => {
  const panel = getPanel(name);
  const seed = fc.readConfigureGlobal().seed + PANELS.indexOf(name);
  await fc.assert(
    fc.asyncProperty(anyRun, (run) => play(panel, run)),
    { numRuns: ONE_OF_EACH.includes(name) ? RUNS : Math.ceil(RUNS / 2), seed, endOnFailure: true },
  );
});
