// Nothing is confirmed that the user did not see and choose.
import { item, menu, pages } from '@oledkit/ui';
import { expect, test, vi } from 'vitest';
import { lettering, pass, started, tap, useFakeClock, wait } from './support/screens.js';

useFakeClock();

test('a question that another one covered is on No when it comes back', async () => {
  const { screen, send } = started('Hi');
  const erase = screen.confirm('Erase?');
  await pass(20);
  await send('next');
  screen.confirm('Update?');
  await pass(20);
  await send('select');
  await send('select');
  expect(await erase).toBe(false);
});

test('a double push on a dialog does not work the row under it before that shows', async () => {
  const onSelect = vi.fn();
  const { screen, send } = started(menu([item.action('Start heater', onSelect)]), {
    bus: () => wait(100),
  });
  screen.confirm('Update?');
  await pass(300);
  await send('select', 'select');
  expect(onSelect).not.toHaveBeenCalled();
  await pass(300);
  await send('select');
  expect(onSelect).toHaveBeenCalledOnce();
});

const DELETIONS = {
  'a row': (name, work, key) => item.action(name, work, { confirm: 'Delete?', key }),
  'a list': (name, work, key) =>
    item.menu(name, [item.action('Delete', work, { confirm: 'Delete?' })], { key }),
  'a question': (name, work) => item.action('Delete', work, { confirm: `Delete ${name}?` }),
};

test.each([
  ['a row', 'Job 17', 'Job 18', undefined, 0],
  ['a row', 'Job 17', 'Job 18', 'job', 1],
  ['a list', 'Alice', 'Bob', undefined, 0],
  ['a list', 'Job 17', 'Job 18', undefined, 0],
  ['a list', 'Alice', 'Bob', 'friend', 1],
  ['a question', 'photo 1', 'photo 2', undefined, 0],
])(
  'Yes, after %s named %s becomes %s with the key %s, deletes %i',
  async (what, first, then, key, count) => {
    let name = first;
    const work = vi.fn();
    const { send, change } = started(() =>
      menu([DELETIONS[what](name, work, key), item.info('Other', 1)]),
    );
    await send(...(what === 'a list' ? ['select'] : []), 'select', 'next');
    await change(() => (name = then));
    await send('select');
    expect(work).toHaveBeenCalledTimes(count);
  },
);

test.each([
  [
    'its list gets another name',
    ['select'],
    (is, go) => menu([item.menu(is ? 'Bob' : 'Alice', [go]), item.info('Other', 1)]),
  ],
  ['the Back row goes', ['next'], (is, go) => menu([go], { onBack: is ? undefined : () => {} })],
])('when %s, a push waits for the glass', async (_, events, view) => {
  let is = false;
  const onSelect = vi.fn();
  const { screen, send } = started(() => view(is, item.action('Go', onSelect)));
  await pass(20);
  await send(...events);
  is = true;
  screen.redraw();
  await send('select');
  expect(onSelect).not.toHaveBeenCalled();
  await send('select');
  expect(onSelect).toHaveBeenCalledOnce();
});

test.each([
  ['a dialog', (work) => item.action('Erase', work, { confirm: 'Erase?' })],
  [
    'a list of answers',
    (work) => item.menu('Erase?', [item.info('No', ''), item.action('Yes', work)]),
  ],
])('a burst of taps does not confirm %s', async (_, make) => {
  const work = vi.fn();
  const view = menu(Array(5).fill(make(work)));
  const { x, y } = lettering(view, 128, 64, { input: ['select'] }).find(
    ({ words }) => words === 'Yes',
  );
  const { send } = started(view);
  for (let count = 0; count < 4; count++) await send(tap(x + 2, y + 4)).then(() => pass(280));
  expect(work).not.toHaveBeenCalled();
  await pass(300);
  await send(tap(x + 2, y + 4));
  expect(work).toHaveBeenCalledOnce();
});

test('a page does not turn away from text that is being typed', async () => {
  const onChange = vi.fn();
  const { send } = started(
    pages([menu([item.text('Name', '', () => {})]), 'B'], { interval: 1000, onChange }),
  );
  await send('select', 'select');
  await pass(5000);
  expect(onChange).not.toHaveBeenCalled();
});
