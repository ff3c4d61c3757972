// State stays with its own row or view, whatever comes, goes and changes around it.
import { column, custom, item, marquee, menu, notice, pages, row, stack, text } from '@oledkit/ui';
import { describe, expect, test, vi } from 'vitest';
import { pass, started, tap, times, useFakeClock, wait } from './support/screens.js';

useFakeClock();

/** A menu of actions, each written as `label` or `label#key`. `-` is an empty slot. */
function listed(first, options) {
  const program = { labels: first, title: undefined, heard: [], after: () => {} };
  const rowOf = (entry, slot) => {
    const [label, key] = entry.split('#');
    const work = () => [program.heard.push(`${slot}:${label}`), program.after()];
    return label !== '-' && item.action(label, work, { key });
  };
  const view = () => menu(program.labels.split(',').map(rowOf), { title: program.title });
  return { program, ...started(view, options) };
}

describe('the cursor', () => {
  test.each([
    ['A,B,C', 1, 'N,A,B,C', '2:B'],
    ['A,B,C', 2, 'C,B,A', '0:C'],
    ['A,B,C', 1, 'A,C', '1:C'],
    ['A,B,C', 2, 'A,B', '1:B'],
    ['-,A,B', 1, 'N,A,B', '2:B'],
    ['Start,Start', 1, 'Start,Stop', '1:Stop'],
    ['Stop,Start', 1, 'Stop,Stop', '1:Stop'],
    ['Start,Start', 1, 'Stop,Stop', '1:Stop'],
    ['Start,Start', 1, 'Start,Stop,Flow', '1:Stop'],
    ['Start,Start,X', 1, '-,Start,X', '1:Start'],
    ['Open,X,Open', 2, 'N,Open,X,Open', '3:Open'],
    ['A,Start,B', 1, 'N,A,Stop,B', '2:Stop'],
    ['A,Start', 1, 'A,New,Stop', '2:Stop'],
    ['Start fan,Start pump', 1, 'Stop fan,Stop pump', '1:Stop pump'],
    ['node 12%,perl 7%', 1, 'perl 31%,node 9%', '0:perl 31%'],
    ['File 1,File 2,File 3', 1, 'File 2,File 3,File 4', '0:File 2'],
    ['A#1,B#2', 1, 'X#2,Y#3,B#4', '0:X'],
    ['A,B,C', 2, 'X,Y,C,Z,W', '2:C'],
    ['A,B', 1, 'No,Yes', '0:No'],
    ['..,a,b,c', 2, '..,x,y,z', '0:..'],
    ['A#1,B#2', 1, 'A#3,B#4', '0:A'],
  ])('in %s on row %i, which becomes %s, is on %s', async (first, moves, then, worked) => {
    const { program, send, change } = listed(first);
    await send(...times(moves, 'next'));
    await change(() => (program.labels = then));
    await send('select');
    expect(program.heard).toEqual([worked]);
  });

  test.each([
    [['Stop,Start', 'Start,Stop'], true],
    [['Start,Start', 'Stop,Start', 'Start,Stop'], false],
  ])('stays put through %j', async ([first, ...rest], isWrittenApart) => {
    let labels = first.split(',');
    const heard = [];
    const written = [() => heard.push('heater'), () => heard.push('pump')];
    const callbackOf = (slot) => (isWrittenApart ? written[slot] : () => written[slot]());
    const { send, change } = started(() =>
      menu(labels.map((one, slot) => item.action(one, callbackOf(slot)))),
    );
    await send('next');
    for (const next of rest) await change(() => (labels = next.split(',')));
    await send('select');
    expect(heard).toEqual(['pump']);
  });

  test('two quick pushes start and stop the pump, and leave the heater alone', async () => {
    const [isOn, heard] = [{}, []];
    const switchOf = (name) =>
      item.action(isOn[name] ? 'Stop' : 'Start', () => {
        isOn[name] = !isOn[name];
        heard.push([name, isOn[name]]);
      });
    await started(() => menu(['heater', 'pump'].map(switchOf))).send('next', 'select', 'select');
    expect(heard).toEqual([
      ['pump', true],
      ['pump', false],
    ]);
  });

  test.each([
    ['12:00', '12:01', 'next', '1:B'],
    ['Mon 23:59', 'Tue 00:00', 'select', '1:B'],
    ['Playing', 'Paused', 'next', '1:B'],
    ['Heater on', 'Heater off', 'select', '1:B'],
    ['Kitchen', 'Bedroom', 'select', '0:A'],
    ['Kitchen', 'Bedroom', 'eject', '0:A'],
    ['Delete photo 1?', 'Delete photo 2?', 'select', '0:A'],
    ['Off in 9 s?', 'Off in 8 s?', 'next', '1:B'],
    ['Erase it?', 'Really erase it?', 'next', '0:A'],
  ])('when the title %s becomes %s after %s, is on %s', async (first, then, last, worked) => {
    const { program, send, change } = listed('A,B');
    program.title = first;
    await send(...(last === 'next' ? [] : ['next']), last);
    await change(() => (program.title = then));
    await send('select');
    expect(program.heard.at(-1)).toBe(worked);
  });

  test('a key on the menu outranks its title', async () => {
    let [key, title] = [1, 'One'];
    const onSelect = vi.fn();
    const items = [item.info('A', 1), item.action('B', onSelect)];
    const { send, change } = started(() => menu(items, { key, title }));
    await send('next', 'select');
    await change(() => (title = 'Two'));
    await send('select');
    await change(() => (key = 2));
    await send('select');
    expect(onSelect).toHaveBeenCalledTimes(2);
  });

  test('stays on the choice of language when every label changes', async () => {
    let language = 'en';
    const { send } = started(() => {
      const [first, second] = { en: ['Help', 'Language'], fi: ['Ohje', 'Kieli'] }[language];
      return menu([
        item.info(first, ''),
        item.choice(second, language, ['en', 'fi'], (now) => (language = now)),
      ]);
    });
    await send('next', 'select', 'next', 'select');
    await send('select', 'next', 'select');
    expect(language).toBe('en');
  });
});

describe('a push or a tap', () => {
  test.each([[['select', 'select']], [[tap(60, 16), tap(60, 17)]]])(
    '%j never confirms',
    async (events) => {
      const { program, send } = listed('Pause,Cancel print');
      program.after = () => (program.labels = 'No,Yes');
      await send('next');
      for (const event of events) await send(event);
      expect(program.heard).toEqual([
        '1:Cancel print',
        ...(events[0] === 'select' ? ['0:No'] : []),
      ]);
      await pass(500);
      await send(tap(60, 16));
      expect(program.heard.at(-1)).toBe('1:Yes');
    },
  );

  test.each([
    ['A,C', 'select', []],
    ['A,Stop,C', 'select', []],
    ['X,Y,Z', 'select', []],
    ['N,A,B,C', 'select', ['2:B']],
    ['N,A,B,C', tap(60, 16), []],
    ['A,B,C', tap(60, 16), ['1:B']],
  ])('on B, while %s is still on the bus, %j works %j', async (then, event, heard) => {
    const { program, send, change } = listed('A,B,C', { bus: () => wait(100) });
    await send('next');
    await pass(300);
    await change(() => (program.labels = then));
    await send(event);
    expect(program.heard).toEqual(heard);
    await pass(300);
    await send('select');
    expect(program.heard).toHaveLength(heard.length + 1);
  });

  test('that comes twice deletes one row', async () => {
    const { program, send } = listed('A,B,C');
    program.after = () => (program.labels = 'B,C');
    await send('select', 'select');
    expect(program.heard).toEqual(['0:A']);
  });
});

test.each([
  ['back', false],
  ['back', true],
  ['..', false],
])('in a browser made of menus, %s restores the place (keys: %s)', async (way, hasKeys) => {
  const [path, heard] = [[], []];
  const { send } = started(() => {
    const title = `/${path.join('/')}`;
    const open = (name) =>
      item.action(`${name}${'x'.repeat(path.length)}`, () => [
        path.push(name),
        heard.push(path.join('')),
      ]);
    const rows = [item.action('..', () => path.pop()), ...['a', 'b', 'c'].map(open)];
    return menu(rows, { title, key: hasKeys ? title : undefined, onBack: () => path.pop() });
  });
  const leave = way === 'back' ? 'back' : 'select';
  await send('next', 'next', 'select', 'next', 'next', 'next', 'select');
  await send(leave, 'select', leave);
  await send(...(way === 'back' ? ['back'] : ['next', 'next', 'select']), 'select');
  expect(heard).toEqual(['b', 'bc', 'bc', 'b']);
});

describe('a view keeps its state', () => {
  const [B, C] = [text('b'), text('c')];
  const still = { indicator: false, slide: 0 };

  test.each([
    ['a slot fills', (is) => pages([is && 'alert', B, C], still)],
    ['the list grows', (is) => pages([...(is ? ['alert'] : []), B, C], still)],
    [
      'keys move',
      (is) =>
        pages(
          (is ? [...'xcb'] : [...'bc']).map((key) => text(key, { key })),
          still,
        ),
    ],
    ['it is wrapped', (is) => (is ? stack([stack([pages([B, C], still)])]) : pages([B, C], still))],
    ['it is unwrapped', (is) => (is ? pages([B, C], still) : stack([pages([B, C], still)]))],
    ['another comes before it', (is) => stack([is && pages([null], still), pages([B, C], still)])],
    [
      'another is put before it',
      (is) => stack([...(is ? [pages([null], still)] : []), pages([B, C], still)]),
    ],
  ])('when %s', async (_, view) => {
    let is = false;
    const { send, change, shows } = started(() => view(is));
    await send('next');
    await change(() => (is = true));
    expect(shows('c')).toBe(true);
  });

  test('but not when it gives way to a twin in another slot', async () => {
    let is = false;
    const { send, change, shows } = started(() =>
      stack([is && pages([B, C], still), !is && pages([B, C], still)]),
    );
    await send('next');
    await change(() => (is = true));
    expect(shows('b')).toBe(true);
  });

  test('in a long list that changes its length', async () => {
    let count = 60;
    const { send, change, shows } = started(() =>
      stack([...times(count, row([])), pages([B, C], still)]),
    );
    await send('next');
    await change(() => count++);
    expect(shows('c')).toBe(true);
  });

  test('a page can be asked for by a key that is yet to come', async () => {
    const [keys, onChange] = [['a', 'b'], vi.fn()];
    const { send, change, shows } = started(() =>
      pages(
        keys.map((key) => text(key, { key })),
        { ...still, page: 'c', onChange },
      ),
    );
    await change(() => keys.push('c'));
    expect(shows('c')).toBe(true);
    await send('previous');
    expect(onChange.mock.calls).toEqual([[1, 'b']]);
  });

  test('a page that was alone has its full time when another comes', async () => {
    let is = false;
    const { change, shows } = started(() => pages([B, is && C], still), { inputs: [] });
    await pass(7000);
    await change(() => (is = true));
    await pass(4900);
    expect(shows('b')).toBe(true);
    await pass(200);
    expect(shows('c')).toBe(true);
  });

  test('a page whose menu has been entered stays for 30 s', async () => {
    const onChange = vi.fn();
    const { send } = started(pages([menu([item.info('A', 1)]), B], { interval: 1000, onChange }));
    await send('select');
    await pass(29_900);
    expect(onChange).not.toHaveBeenCalled();
    await pass(200);
    expect(onChange.mock.calls).toEqual([[1]]);
  });

  test.each([
    ['The train to Oxford from platform 4 leaves in 9 minutes', true],
    ['The train to Oxford from platform 4 leaves in a moment', true],
    ['Please do not leave your luggage alone on the platform', false],
  ])('a marquee that changes to "%s" scrolls on: %s', async (then, scrolls) => {
    let words = 'The train to Oxford from platform 4 leaves in 10 minutes';
    const { change, shows } = started(() => marquee(words));
    await pass(1980);
    await change(() => (words = then));
    expect(shows(marquee(then), { time: scrolls ? 2000 : 0 })).toBe(true);
  });

  test('a custom view does not inherit the state of another kind of view in its slot', async () => {
    let is = false;
    const seen = [];
    const draw = (_, __, { state }) => seen.push(state);
    const { change } = started(() =>
      is ? custom(draw, { state: () => ['b'] }) : custom(draw, { state: () => ['a'] }),
    );
    await change(() => {});
    await change(() => {});
    await change(() => (is = true));
    expect(seen).toEqual([['a'], ['a'], ['b']]);
    expect(seen[0]).toBe(seen[1]);
  });
});

describe('focus', () => {
  test.each([
    ['holds a menu', (onBack) => notice(menu([], { onBack }), { duration: 900 }), 1],
    ['is modal', () => notice('Wait', { modal: true, duration: 900 }), 0],
  ])('a notice that %s takes all input', async (_, make, backs) => {
    let isShown = false;
    const [onBack, onInput, onSelect] = [vi.fn(), vi.fn(), vi.fn()];
    const list = menu([item.menu('Open', [item.action('Go', onSelect)])]);
    const { send, change } = started(
      () => column([stack([isShown && make(onBack)], { grow: 1 }), list]),
      { onInput },
    );
    await send('select');
    await change(() => (isShown = true));
    await send('back', 'next', 'eject', tap(60, 40));
    await pass(1000);
    await send('select');
    expect([onBack, onInput, onSelect].map(({ mock }) => mock.calls.length)).toEqual([backs, 0, 1]);
  });

  test('a notice with a menu stays while it is in use', async () => {
    const onSelect = vi.fn();
    const { send } = started(stack([notice(menu([item.action('Go', onSelect)]))]));
    for (const pause of [1000, 1000, 1000, 1600]) await pass(pause).then(() => send('select'));
    expect(onSelect).toHaveBeenCalledTimes(3);
  });

  test('of two menus only one shows a cursor, and a tap or a joystick picks the other', async () => {
    const heard = [];
    const list = (name) => menu([item.action(name, () => heard.push(name))]);
    const { send, surface } = started(row([list('L'), list('R')]));
    const lit = () => [50, 120].map((x) => surface.getPixel(x, 5));
    await send('select');
    expect(lit()).toEqual([0, 255]);
    await send('left');
    expect(lit()).toEqual([255, 0]);
    await send('select', tap(100, 5), 'select');
    expect(heard).toEqual(['R', 'L', 'R', 'R']);
  });

  test('a joystick turns pages sideways, and never runs an action that way', async () => {
    const [onChange, onSelect] = [vi.fn(), vi.fn()];
    const { send } = started(
      pages([menu([item.action('Go', onSelect)]), 'B', 'C'], { onChange, slide: 0 }),
    );
    await send('enter', 'down', 'up', 'right', 'left', 'left');
    expect([onChange.mock.calls.flat(), onSelect.mock.calls]).toEqual([[1, 0, 2], []]);
  });
});
