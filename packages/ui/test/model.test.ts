// A seeded user presses keys while a program changes its rows, its title and the views around them.
import { column, custom, item, menu, notice, pages, stack } from '@oledkit/ui';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pass, started, useFakeClock } from './support/screens.js';

useFakeClock();

const index = fc.nat(20);
const step = fc.record({
  does: fc.constantFrom(
    ...['next', 'next', 'previous', 'select', 'select'],
    ...['add', 'remove', 'swap', 'rename', 'tick', 'banner', 'wrap', 'modal', 'replace'],
  ),
  one: index,
  other: index,
  /** Whether the glass has time to show it before the next step. */
  isSeen: fc.boolean(),
});

const nameOf = (id) => [...String(id)].map((digit) => 'abcdefghij'[digit]).join('');

async function play(steps, hasKeys) {
  let made = 0;
  // With keys, labels may be anything. Without, each row has a name, and a count that changes.
  const fresh = () => ({ id: made++, count: 0 });
  const labelOf = ({ id, count }) =>
    hasKeys ? ['Start', 'Stop'][count % 2] : `${nameOf(id)} ${count}`;
  const state = {
    rows: [fresh(), fresh(), fresh()],
    minute: 0,
    banners: 0,
    isWrapped: false,
    isModal: false,
  };
  const worked = [];
  let [highlighted, onGlass] = [];

  const rowOf = (one) => {
    const probe = (_, __, { theme }) => {
      if (theme.background !== 0) highlighted = one.id;
    };
    const value = custom(probe, { width: 2 });
    return item.action(labelOf(one), () => worked.push(one.id), {
      value,
      key: hasKeys ? one.id : undefined,
    });
  };
  function view() {
    highlighted = undefined;
    const list = menu(state.rows.map(rowOf), { title: `12:${state.minute}` });
    const banners = Array.from({ length: state.banners }, () => pages(['Banner'], { height: 9 }));
    const modal = state.isModal && notice('Wait', { modal: true, duration: Infinity });
    return stack([column([...banners, state.isWrapped ? stack([list]) : list]), modal]);
  }
  const { screen, input } = started(view, { bus: () => (onGlass = highlighted) });
  await pass(20);

  /** The row that the cursor must be on. Undefined if its row has gone, until the glass tells. */
  let cursor = 0;
  let isGlassCurrent = true;
  for (const { does, one, other, isSeen } of steps) {
    const { rows } = state;
    const [at, to] = [one % rows.length, other % rows.length];
    const place = rows.findIndex(({ id }) => id === cursor);
    const isInput = ['next', 'previous', 'select'].includes(does);
    if (isInput) input.emit('input', { type: does });
    if (does === 'select') {
      const expected = state.isModal ? [] : [onGlass];
      // A push may be dropped only if the glass is behind the program.
      expect(isGlassCurrent ? [expected] : [expected, []]).toContainEqual(worked.splice(0));
    } else if (isInput && !state.isModal) {
      cursor =
        place < 0 ? undefined : rows.at((place + (does === 'next' ? 1 : -1)) % rows.length).id;
    }
    if (does === 'add') rows.splice(at, 0, fresh());
    if (does === 'remove' && rows.length > 2) rows.splice(at, 1);
    if (does === 'swap') [rows[at], rows[to]] = [rows[to], rows[at]];
    if (does === 'rename') rows[at].count++;
    if (does === 'tick') state.minute++;
    if (does === 'banner') state.banners = one % 3;
    if (does === 'wrap') state.isWrapped = !state.isWrapped;
    if (does === 'modal') state.isModal = one % 3 === 0;
    if (does === 'replace') [cursor, state.rows] = [made, [fresh(), fresh(), fresh()]];
    screen.redraw();
    isGlassCurrent = isSeen || isInput || does === 'replace';
    if (!isGlassCurrent) continue;
    await pass(20);
    if (state.isModal) expect(onGlass).toBeUndefined();
    else if (state.rows.some(({ id }) => id === cursor)) expect(onGlass).toBe(cursor);
    else cursor = onGlass;
  }
  screen.stop();
  await screen;
}

test.each([true, false])(
  'select works the row on the glass, which moves only on input (keys: %s)',
  (hasKeys) =>
    fc.assert(
      fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 30 }), (steps) =>
        play(steps, hasKeys),
      ),
      { numRuns: Number(process.env.MODEL_RUNS ?? 40) },
    ),
);
