import type { ChipState, Span } from '../chip-state.js';
import type { Argument, Received, Rule, Rules } from '../model.js';
import { oneOf, START_SCROLL, STOP_SCROLL, times, upTo, whileStill } from '../rules.js';

/**
 * A command's arguments in order: `page` and `column` come twice, first and last. A number is a
 * byte that must be just that.
 */
export type ScrollLayout = readonly (
  | 'page'
  | 'column'
  | 'interval'
  | 'sideways'
  | 'upward'
  | number
)[];

/** Frames a step on the SSD1315 and SSD1316, for each interval code. */
export const LATER_INTERVALS: readonly number[] = [6, 32, 64, 128, 3, 4, 5, 2];

export interface PageScrolling {
  /** Frames a step, for each interval code. */
  readonly intervals: readonly number[];
  /** The most columns a step. */
  readonly mostSideways: number;
  /** The layouts of `26` and `27`, of `29` and `2A`, and of `2C` and `2D`, which move RAM once. */
  readonly horizontal: ScrollLayout;
  readonly diagonal: ScrollLayout;
  readonly shift?: ScrollLayout;
}

/** "Right" is taken as toward higher column addresses. No source settles that. */
export function pageScrollRules(width: number, lines: number, scrolling: PageScrolling): Rules {
  const { intervals, mostSideways, horizontal, diagonal, shift } = scrolling;
  const argumentsByField: Record<string, Argument> = {
    page: upTo(Math.ceil(lines / 8) - 1),
    column: upTo(width - 1),
    interval: upTo(intervals.length - 1),
    sideways: upTo(mostSideways),
    upward: upTo(lines - 1),
  };
  const ruleOf = (layout: ScrollLayout, direction: number, movesOnce: boolean = false): Rule => {
    const field = (values: readonly number[], name: string): number[] =>
      values.filter((_: number, index: number): boolean => layout[index] === name);
    return {
      takes: layout.map(
        (name): Argument => (typeof name === 'number' ? oneOf(name) : argumentsByField[name]),
      ),
      check(state: ChipState, values: readonly number[]): string | undefined {
        const isBackwards = ([first, last]: number[]): boolean => first > last;
        const spans = [field(values, 'page'), field(values, 'column')];
        return spans.some(isBackwards)
          ? 'has a first page or column after the last'
          : whileStill(state);
      },
      apply(state: ChipState, { values, ram }: Received): void {
        const [firstPage, lastPage] = field(values, 'page');
        const [first = 0, last = width - 1] = field(values, 'column');
        const [sideways = 1] = field(values, 'sideways');
        const [rowsPerStep = 0] = field(values, 'upward');
        const framesPerStep = intervals[field(values, 'interval')[0]] ?? Infinity;
        // RAM is stored by segment.
        const columns: Span = state.mirrored
          ? [Math.max(0, width - 1 - last), width - 1 - first]
          : [first, last];
        const rows: Span = [8 * firstPage, 8 * lastPage + 7];
        const columnsPerStep = sideways * (state.mirrored ? -direction : direction);
        if (movesOnce) ram.rotate(columns, rows, columnsPerStep);
        else state.scrollSetup = { columns, rows, columnsPerStep, rowsPerStep, framesPerStep };
      },
    };
  };
  return {
    0x26: ruleOf(horizontal, 1),
    0x27: ruleOf(horizontal, -1),
    0x29: ruleOf(diagonal, 1),
    0x2a: ruleOf(diagonal, -1),
    0x2c: shift && ruleOf(shift, 1, true),
    0x2d: shift && ruleOf(shift, -1, true),
    0x2e: STOP_SCROLL,
    0x2f: START_SCROLL,
    0xa3: {
      takes: times(2, upTo(lines)),
      check: (_: ChipState, [fixed, moving]: readonly number[]): string | undefined =>
        fixed + moving > lines ? `asks for more than the chip's ${lines} rows` : undefined,
      apply: (state: ChipState, { values: [fixed, moving] }: Received): unknown =>
        Object.assign(state, { scrollArea: [fixed, moving] }),
    },
  };
}
