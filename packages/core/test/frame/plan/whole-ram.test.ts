import { expect, test } from 'vitest';
import { planning } from './planning.js';

const spell = ({ firstColumn, lastColumn, firstRow, lastRow, setColumns, setRows }) =>
  setColumns && setRows && `${firstColumn}-${lastColumn} ${firstRow}-${lastRow}`;

test.each([
  ['window', true, ['0-1 0-1', '10-11 0-1', '0-11 2-3', '2-9 0-1']],
  ['window', false, ['2-9 2-3', '2-9 0-1']],
  ['pointer', false, ['2-9 2-2', '2-9 3-3', '2-9 0-0', '2-9 1-1']],
])(
  'by %s, with the sides: %s, unseen RAM is written before the picture',
  (addressing, sides, all) => {
    const settings = {
      ramHeight: 32,
      ramColumns: 12,
      columnOffset: 2,
      ring: undefined,
      addressing,
    };
    const { planner, show } = planning('page', 8, 16, settings);
    show();
    expect(planner.everything(0, sides)[0].map(spell)).toEqual(all);
  },
);
