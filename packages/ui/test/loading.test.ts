// A list that is loading is aborted when nobody can see its answer any more.
import { column, item, menu, pages } from '@oledkit/ui';
import { expect, test, vi } from 'vitest';
import { pass, started, useFakeClock } from './support/screens.js';

useFakeClock();

function scanning() {
  const load = vi.fn(() => new Promise(() => {}));
  const aborts = () => load.mock.calls.map(([{ signal }]) => signal.aborted);
  return { list: menu([item.menu('Scan', load)]), aborts };
}

test('the end of the run aborts it', async () => {
  const { list, aborts } = scanning();
  const { screen, send } = started(list);
  await send('select');
  expect(aborts()).toEqual([false]);
  screen.stop();
  await screen;
  expect(aborts()).toEqual([true]);
});

test('the closing of its screen aborts it at once, but a screen over it does not', async () => {
  const { list, aborts } = scanning();
  const { screen, send } = started('Home');
  screen.push(list);
  await pass(20);
  await send('select');
  screen.push('Over it');
  await pass(20);
  screen.pop();
  expect(aborts()).toEqual([false]);
  screen.pop();
  expect(aborts()).toEqual([true]);
});

test('it goes on while the menu moves or is hidden, and ends when the menu is left out', async () => {
  const { list, aborts } = scanning();
  let view = list;
  const { send, change } = started(() => view);
  await send('select');
  await change(() => (view = column(['Banner', list])));
  await change(() => (view = pages(['First', list])));
  expect(aborts()).toEqual([false]);
  await change(() => (view = 'Gone'));
  expect(aborts()).toEqual([true]);
});
