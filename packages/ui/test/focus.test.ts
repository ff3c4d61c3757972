// Two buttons or a knob reach every control on a screen.
import { column, custom, item, menu, pages, row, scroll, stack } from '@oledkit/ui';
import { expect, test } from 'vitest';
import { started, useFakeClock } from './support/screens.js';

useFakeClock();

const EVENTS = { n: 'next', p: 'previous', s: 'select', b: 'back', l: 'left', r: 'right' };
const LONG = [...'abcdefg'].join('\n');

/** Sends one event for each letter, and gives what the rows and pages reported. `!` changes the screen. */
async function heardAfter(letters, build) {
  const heard = [];
  let isChanged = false;
  const action = (name) => item.action(name, () => heard.push(name));
  const list = (names, options) => menu([...names].map(action), options);
  const paged = (page) => pages([page, 'Z'], { slide: 0, onChange: () => heard.push('>') });
  const { send, change } = started(() => build({ list, action, paged, isChanged, heard }));
  await change(() => {});
  for (const letter of letters) {
    await (letter === '!' ? change(() => (isChanged = true)) : send(EVENTS[letter]));
  }
  return heard.join('');
}

const VIEWS = {
  'two menus': ({ list }) => row([list('AB'), list('CD')]),
  'three menus': ({ list, isChanged }) => row([list('A'), list('B'), !isChanged && list('C')]),
  'a menu that comes': ({ list, isChanged }) => row([list('A'), list('B'), isChanged && list('C')]),
  'an empty menu': ({ list }) => row([list('AB'), list('')]),
  'a covered menu': ({ list }) => stack([list('AB'), list('CD')]),
  'an inner list': ({ list, action }) => row([list('A'), menu([item.menu('More', [action('B')])])]),
  'an open view': ({ list, action }) =>
    row([menu([item.view('Help', row([list('A'), list('B')])), action('C')]), list('D')]),
  'text that grows': ({ list, isChanged }) => row([list('AB'), scroll(isChanged ? LONG : 'a')]),
  'a custom view': ({ list, heard }) =>
    column([
      list('AB'),
      custom(() => {}, { onInput: ({ type }) => type === 'select' && heard.push('X') }),
    ]),
  'menus on a page': ({ list, paged }) => paged(row([list('A'), list('B')])),
  'texts on a page': ({ paged }) => paged(row([scroll(LONG), scroll(LONG)])),
};

test.each([
  ['two menus', 'snsnsnsns', 'CDABC'],
  ['two menus', 'pspspsps', 'BADC'],
  ['two menus', 'nlsrs', 'AD'],
  ['three menus', 'n!s', 'A'],
  ['a menu that comes', 'ns!s', 'AC'],
  ['an empty menu', 'nsnnps', 'AB'],
  ['a covered menu', 'nnsls', 'CC'],
  ['an inner list', 'snns', 'B'],
  ['an open view', 'nssppsbns', 'BAC'],
  ['text that grows', '!s', 'A'],
  ['text that grows', '!nnsnsnns', 'A'],
  ['text that grows', '!psppps', 'B'],
  ['a custom view', 'snsnsns', 'XABX'],
  ['menus on a page', 'n', '>'],
  ['menus on a page', 'ssnnsnsn', 'BA>'],
  ['texts on a page', 'nnnnnnn', ''],
  ['texts on a page', 'nnnnnnnn', '>'],
])('with %s, %s works %s', async (name, letters, expected) => {
  expect(await heardAfter(letters, VIEWS[name])).toBe(expected);
});
