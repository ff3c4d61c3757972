import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { OledError } from '@oledkit/core';
import { column, custom, item, marquee, menu, notice, pages, run, stack, text } from '@oledkit/ui';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ROOT } from '../../../test/support/built.js';
import { drawn, pass, started, useFakeClock, wait } from './support/screens.js';

const LONG = 'The quick brown fox jumps over the lazy dog';
const shows = (surface, view, options) =>
  Buffer.compare(surface.pixels, drawn(view, 128, 64, options).pixels) === 0;
const timesOf = (frames) => frames.map(({ time }) => time);
const gapsOf = (frames) =>
  timesOf(frames)
    .slice(1)
    .map((time, index) => time - frames[index].time);

describe('on a fake clock', () => {
  useFakeClock();

  test('a still screen wakes just after each second, or never', async () => {
    await pass(300);
    const ticking = started('Hi', { interval: undefined });
    const still = started('Hi');
    await pass(3000);
    expect(timesOf(ticking.frames).map((time) => Math.floor(time / 10))).toEqual([
      30, 100, 200, 300,
    ]);
    expect(still.frames).toHaveLength(1);
  });

  test('calls of redraw merge', async () => {
    const { screen, frames } = started('Hi');
    await pass(100);
    for (let count = 0; count < 9; count++) screen.redraw();
    await pass(100);
    expect(frames).toHaveLength(2);
  });

  test('a marquee sleeps through its pause, steps evenly, and starts again with new text', async () => {
    let title = LONG;
    const { screen, surface, frames } = started(() => marquee(title));
    await pass(3000);
    expect(gapsOf(frames)[0]).toBe(1500);
    expect(new Set(gapsOf(frames).slice(1))).toEqual(new Set([33]));
    title = 'Pack my box with five dozen liquor jugs';
    screen.redraw();
    await pass(1400);
    expect(shows(surface, marquee(title))).toBe(true);
  });

  test('a slow bus drops frames, and each frame shows the present', async () => {
    const { frames } = started(marquee(LONG, { pause: 0 }), { bus: () => wait(200) });
    await pass(2000);
    expect(frames).toHaveLength(10);
    expect(
      shows(frames[9], marquee(LONG, { pause: 0 }), { time: frames[9].time - frames[0].time }),
    ).toBe(true);
  });

  test.each([
    [1000, 10, 100],
    [1000, undefined, 16],
    [5, undefined, 200],
  ])(
    'a view that wants %i frames a second, with fps %s, gets one each %i ms',
    async (wanted, fps, gap) => {
      const { frames } = started(
        custom(() => {}, { fps: wanted }),
        { fps },
      );
      await pass(950);
      expect(new Set(gapsOf(frames).slice(1))).toEqual(new Set([gap]));
    },
  );

  test('it outlives a bus fault, backs off, and reports each outage once', async () => {
    let isBroken = true;
    const onError = vi.fn();
    const bus = () => isBroken && Promise.reject(new OledError('NO_RESPONSE', 'Gone.'));
    const { screen, frames } = started('Hi', { bus, onError });
    await pass(6000);
    isBroken = false;
    await pass(9000);
    expect(gapsOf(frames)).toEqual([50, 100, 200, 400, 800, 1600, 2000, 2000]);
    expect(onError).toHaveBeenCalledOnce();
    isBroken = true;
    screen.redraw();
    await pass(10);
    expect(onError).toHaveBeenCalledTimes(2);
  });

  test.each(['NO_RESPONSE', 'DEVICE_NOT_FOUND'])(
    '%s in a callback does not end it',
    async (code) => {
      const onError = vi.fn();
      const onInput = () => Promise.reject(new OledError(code, 'Gone.'));
      const { display, send } = started('Hi', { onInput, onError });
      await send('next');
      expect(onError).toHaveBeenCalledOnce();
      expect(display.close).not.toHaveBeenCalled();
    },
  );

  test('it ends when the display is closed under it', async () => {
    const { screen } = started('Hi', { bus: () => Promise.reject(new OledError('CLOSED', '')) });
    await pass(10);
    await expect(screen).resolves.toBeUndefined();
  });

  test('the first frame waits for poll, and polls never overlap', async () => {
    const poll = vi.fn(() => wait(250));
    const { frames, send } = started('Hi', { poll, interval: 100 });
    await send('next');
    await pass(600);
    expect(frames[0].time).toBeGreaterThanOrEqual(250);
    expect(poll).toHaveBeenCalledTimes(3);
  });

  test('input counts as activity, and redraws', async () => {
    let count = 0;
    const { display, surface, send } = started(() => count, { onInput: () => count++ });
    await send('next', 'select');
    expect(display.noteActivity).toHaveBeenCalledTimes(2);
    expect(shows(surface, '2')).toBe(true);
  });

  test('the turn or the stroke that wakes the glass does nothing else', async () => {
    const onInput = vi.fn();
    const { display, send } = started('Hi', { onInput });
    display.noteActivity.mockReturnValueOnce(true);
    await send('next', 'next');
    await pass(220);
    await send('next');
    await send('select');
    display.noteActivity.mockReturnValueOnce(true);
    for (let x = 0; x < 20; x++) await send({ type: 'drag', x, y: 0, deltaX: 1, deltaY: 0 });
    await send({ type: 'swipe', x: 0, y: 0, direction: 'right' });
    expect(onInput.mock.calls).toEqual([[{ type: 'select' }]]);
  });

  test.each([
    [undefined, [[{ off: true }]]],
    ['lit', [[{ off: false }]]],
    [false, []],
  ])('stopping with close: %s leaves nothing behind', async (close, calls) => {
    const [abort, listeners] = [new AbortController(), process.listenerCount('SIGINT')];
    let words = 'Hello';
    const { screen, display, input, frames } = started(() => words, {
      close,
      signal: abort.signal,
    });
    await pass(50);
    words = 'Goodbye';
    abort.abort();
    await screen;
    expect(display.close.mock.calls).toEqual(calls);
    expect(input.close).toHaveBeenCalledTimes(calls.length);
    expect(shows(frames.at(-1), 'Goodbye')).toBe(close !== undefined);
    expect([
      vi.getTimerCount(),
      input.listenerCount('input'),
      process.listenerCount('SIGINT'),
    ]).toEqual([0, 0, listeners]);
  });

  test('a signal that has already aborted ends it before any frame', async () => {
    const { display, frames } = started('Hi', { signal: AbortSignal.abort() });
    await pass(50);
    expect([frames.length, display.close.mock.calls.length]).toEqual([0, 1]);
  });

  test('a program that listens to SIGHUP goes on', async () => {
    const { display } = started('Hi');
    process.once('SIGHUP', () => {});
    process.emit('SIGHUP', 'SIGHUP');
    await pass(50);
    expect(display.close).not.toHaveBeenCalled();
  });

  test('intervals go on while a frame is on a slow bus', async () => {
    const poll = vi.fn();
    started('Hi', { poll, interval: 100, bus: () => wait(5000) });
    await pass(1050);
    expect(poll).toHaveBeenCalledTimes(11);
  });

  test('an input that cannot close does not leave the glass lit', async () => {
    const { screen, display, input } = started('Hi');
    input.close.mockRejectedValue(new Error('Stuck'));
    screen.stop();
    await expect(screen).rejects.toThrow('Stuck');
    expect(display.close).toHaveBeenCalledWith({ off: true });
  });

  const fail = () => {
    throw new Error('Mine');
  };
  test.each([
    ['the screen', fail, {}],
    ['poll', 'Hi', { poll: fail }],
    ['onInput', 'Hi', { onInput: fail }],
    ['an async action', menu([item.action('Go', async () => fail())]), {}],
  ])('an error in %s closes the display, and rejects', async (_, view, options) => {
    const { screen, display, send } = started(view, options);
    await Promise.all([expect(screen).rejects.toThrow('Mine'), send('select')]);
    expect(display.close).toHaveBeenCalledWith({ off: true });
  });

  test('pages turn by time when there is no input, and slide', async () => {
    const view = pages(['One', 'Two', 'Three'], { indicator: false });
    const { surface, frames } = started(view, { inputs: [] });
    await pass(5100);
    expect(['One', 'Two'].some((page) => shows(surface, page))).toBe(false);
    await pass(4000);
    expect(shows(surface, 'Two')).toBe(true);
    expect(frames.length).toBeLessThan(20);
    expect(shows(drawn(view, 128, 64, { time: 27_000 }), 'Three')).toBe(true);
  });

  test('pages turn by input, by a swipe and when told', async () => {
    let page = 0;
    const onChange = (now) => (page = now);
    const { screen, surface, send } = started(() =>
      pages(['One', 'Two', 'Three'], { page, onChange, indicator: false }),
    );
    await send('previous', { type: 'swipe', x: 5, y: 5, direction: 'right' });
    await pass(60_000);
    expect([page, shows(surface, 'Two')]).toEqual([1, true]);
    page = 2;
    screen.redraw();
    await pass(400);
    expect(shows(surface, 'Three')).toBe(true);
  });

  test('a turn takes 250 ms, and marks show unless indicator is false', () => {
    const at = (time, indicator) =>
      drawn(pages(['One', 'Two'], { indicator }), 128, 64, { input: ['next'], time });
    expect([225, 250].map((time) => shows(at(time, false), 'Two'))).toEqual([false, true]);
    expect(shows(at(250), 'Two')).toBe(false);
  });

  test('a notice with no `when` shows as it appears, and again with new words', async () => {
    let message = 'Saved';
    const { screen, surface } = started(() => stack([text('Song'), notice(message)]));
    await pass(1400);
    expect(shows(surface, 'Song')).toBe(false);
    await pass(200);
    expect(shows(surface, 'Song')).toBe(true);
    message = 'Lost';
    screen.redraw();
    await pass(20);
    expect(shows(surface, 'Song')).toBe(false);
  });

  test('when the page that shows goes, the last one shows', async () => {
    let all = ['One', 'Two', 'Three'];
    const { screen, surface, send } = started(() => pages(all, { indicator: false, slide: 0 }));
    await send('previous');
    all = ['One', 'Two'];
    screen.redraw();
    await pass(50);
    expect(shows(surface, 'Two')).toBe(true);
  });

  test('a page does not turn while it is in use', async () => {
    const onChange = vi.fn();
    const { send } = started(pages(['One', 'Two'], { interval: 1000, onChange }));
    await pass(900);
    await send('select');
    await pass(900);
    expect(onChange).not.toHaveBeenCalled();
    await pass(200);
    expect(onChange).toHaveBeenCalledWith(1);
  });

  test('a page with a menu turns on time, unless the menu has been entered', async () => {
    const onChange = vi.fn();
    const items = [item.action('Go', () => {})];
    const { send } = started(pages([menu(items), 'Two'], { interval: 1000, onChange }));
    await pass(1100);
    expect(onChange.mock.calls).toEqual([[1]]);
    await pass(1000);
    await send('select');
    await pass(3000);
    expect(onChange.mock.calls).toEqual([[1], [0]]);
  });

  test('a page that takes input without being entered turns on time', async () => {
    const onChange = vi.fn();
    const page = custom(() => {}, { onInput: () => true });
    const { send } = started(pages([page, 'Two'], { interval: 1000, onChange }));
    await send('select');
    await pass(1100);
    expect(onChange.mock.calls).toEqual([[1]]);
  });

  test('a notice shows when its value changes, and passes', async () => {
    let volume = 1;
    const { surface, send } = started(
      () => stack([text('Song'), notice('Louder', { when: volume })]),
      { onInput: () => volume++ },
    );
    const seen = [];
    for (const step of [() => pass(50), () => send('next'), () => pass(1400), () => pass(200)]) {
      await step();
      seen.push(!shows(surface, 'Song'));
    }
    expect(seen).toEqual([false, true, true, false]);
  });

  test('two views of one kind keep their own state', async () => {
    const [first, second] = [vi.fn(), vi.fn()];
    const { send } = started(
      column([first, second].map((onChange) => pages(['A', 'B'], { onChange }))),
    );
    await send({ type: 'swipe', x: 5, y: 5, direction: 'left' }, 'next');
    expect([first.mock.calls, second.mock.calls]).toEqual([[[1]], [[1]]]);
  });
});

test.each([
  [[Promise.resolve()], /is an await missing/],
  [[{ flush() {} }, 'Hi', { inputs: [Promise.resolve()] }], /Each input .* await missing/],
  [[{ flush() {} }, 'Hi', { interval: 0 }], /interval must be/],
  [[undefined, 'Hi'], /display must be the result of openDisplay/],
  [[{ flush() {} }, 'Hi', { close: true }], /close must be/],
])('bad arguments %# are refused', (args, message) => {
  expect(() => run(...args)).toThrow(message);
});

test.concurrent.each([
  ['SIGINT', '', [0, null]],
  ['SIGHUP', '', [0, null]],
  ['SIGTERM', 'setInterval(() => {}, 1000);', [null, 'SIGTERM']],
])('%s switches the glass off, and ends a program with "%s"', async (signal, more, ending) => {
  const program = `
    import { Emulator, openDisplay } from 'oledkit';
    import { run } from 'oledkit/ui';
    const transport = new Emulator('ssd1306-128x64');
    const display = await openDisplay({ panel: 'ssd1306-128x64', transport });
    const report = () => console.log(transport.glass().pixels.includes(255));
    const realTimeout = setTimeout;
    globalThis.setTimeout = (callback, time = 0) => realTimeout(callback, time / 10);
    ${more}
    const screen = run(display, 'Hi', { interval: Infinity });
    setTimeout(function check() { transport.glass().pixels.includes(255) ? report() : setTimeout(check); });
    await screen;
    report();`;
  const child = spawn(process.execPath, ['--input-type=module', '--eval', program], { cwd: ROOT });
  let output = '';
  child.stdout.on('data', (data) => (output += data)).once('data', () => child.kill(signal));
  expect(await once(child, 'close')).toEqual(ending);
  expect(output).toBe('true\nfalse\n');
});

describe('a signal', () => {
  const send = (signal) => process.emit(signal, signal);
  /** Gives the signals that are raised again, which would end the process. */
  function raisedSignals() {
    const raised = [];
    const kill = vi.spyOn(process, 'kill').mockImplementation((_, signal) => raised.push(signal));
    onTestFinished(() => kill.mockRestore());
    return raised;
  }
  useFakeClock();

  test('is raised again a second after the close', async () => {
    const [raised, { display }] = [raisedSignals(), started('Hi')];
    send('SIGINT');
    await pass(999);
    expect([display.close.mock.calls, raised]).toEqual([[[{ off: true }]], []]);
    await pass(1);
    expect(raised).toEqual(['SIGINT']);
  });

  test.each([
    ['SIGINT', 1],
    ['SIGHUP', 0],
  ])('is left to a program that listens to %s', async (signal, closes) => {
    process.once(signal, () => {});
    const [raised, { display }] = [raisedSignals(), started('Hi')];
    send(signal);
    await pass(5000);
    expect([display.close.mock.calls.length, raised]).toEqual([closes, []]);
  });

  test('is ignored as an echo for half a second, and then ends a close that is stuck', async () => {
    const [raised, { display }] = [raisedSignals(), started('Hi')];
    display.close.mockImplementation(() => wait(600));
    send('SIGINT');
    await pass(500);
    send('SIGINT');
    expect(raised).toEqual([]);
    await pass(1);
    send('SIGINT');
    expect([raised, process.listenerCount('SIGINT')]).toEqual([['SIGINT'], 0]);
    await pass(100);
  });
});
