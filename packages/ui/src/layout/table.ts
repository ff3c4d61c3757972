import type { Region } from '@oledkit/core';
import { invalid } from '@oledkit/core/internal';
import { offsetIn, type Placement } from '../screen/boxes.js';
import * as is from '../screen/rules.js';
import { LONGEST, narrowedOf, type Size } from '../screen/size.js';
import type { Theme } from '../screen/theme.js';
import {
  type Element,
  elementOf,
  type Kind,
  kindOf,
  type Node,
  type Slots,
  type View,
  type ViewOptions,
} from '../screen/view.js';
import { CHILDREN, type Child, checkChildren } from '../views/children.js';
import { compactThemes } from './compact.js';
import { wordGapOf } from './row.js';
import { type Claim, share } from './share.js';

/** One column of a `table`. */
export interface TableColumn {
  /** Fixes its width, in pixels. Default: what its cells need. */
  readonly width?: number;
  /** Its share of the spare room. A column that grows is also the first to shrink. Default 0. */
  readonly grow?: number;
  /** Where its cells sit. Default `'start'`. */
  readonly align?: 'start' | 'center' | 'end';
  /** Left out whole when room is short, the last such column first. Default false. */
  readonly optional?: boolean;
}

/** The columns of a `table`. */
export interface TableOptions extends ViewOptions {
  /** From the left. One that is not listed, or is `{}`, has the defaults. */
  readonly columns?: readonly TableColumn[];
  /** Pixels between columns. Default: a word space. */
  readonly gap?: number;
}

/** The rows of a `table`. Those that are not arrays are left out, so `isLate && […]` works. */
export type TableRows = readonly (readonly Child[] | false | null | undefined | '' | 0)[];

/** Its value is the number of columns, and its slots are the cells, row by row. */
type Table = Node<number, TableOptions>;

interface Line {
  readonly cells: Slots<Node>;
  readonly sizes: Slots<Size>;
  readonly baseline: number;
  readonly height: number;
}

interface ColumnClaim extends Claim {
  readonly index: number;
  readonly align: Placement;
}

interface Plan {
  readonly theme: Theme;
  readonly lines: readonly Line[];
  readonly columns: readonly ColumnClaim[];
  readonly gap: number;
}

/** The rows that fit in a height. Those below them do not widen the columns. */
function linesOf({ slots, value: count }: Table, theme: Theme, room: number): Line[] {
  const lines: Line[] = [];
  for (let start = 0, used = 0; start < slots.length; start += count) {
    const cells = slots.slice(start, start + count);
    const sizes = cells.map((cell?: Node) => cell?.measure(theme, LONGEST));
    const baseline = Math.max(0, ...sizes.map((size?: Size): number => size?.baseline ?? 0));
    const reachOf = (size?: Size): number =>
      size ? size.down.natural + baseline - (size.baseline ?? baseline) : 0;
    const height = Math.max(...sizes.map(reachOf));
    if (height === 0) continue;
    if (used + height > room && lines.length > 0) break;
    lines.push({ cells, sizes, baseline, height });
    used += height + 1;
  }
  return lines;
}

function columnOf(
  lines: readonly Line[],
  index: number,
  { width, grow, align = 'start', optional = false }: TableColumn = {},
): ColumnClaim {
  let [natural, snug, least, grows] = [0, 0, 0, 0];
  for (const { sizes, cells } of lines) {
    const { across, baseline } = sizes[index] ?? {};
    natural = Math.max(natural, across?.natural ?? 0);
    snug = Math.max(snug, across ? narrowedOf(across) : 0);
    least = Math.max(least, across?.least ?? 0);
    if (across?.grow && (baseline === undefined || cells[index]?.element.kind === 'marquee'))
      grows = 1;
  }
  const weight = width === undefined ? (grow ?? grows) : 0;
  return {
    index,
    align,
    natural: width ?? natural,
    snug: width ?? snug,
    least: width ?? least,
    grow: weight,
    isOptional: optional,
    length: 0,
  };
}

function heightOf(lines: readonly Line[], leading: number): number {
  return Math.max(
    0,
    lines.reduce((sum: number, { height }: Line) => sum + height + leading, -leading),
  );
}

function widthOf({ columns, gap }: Plan, lengthOf: (claim: Claim) => number): number {
  return Math.max(
    0,
    columns.reduce((sum: number, claim) => sum + lengthOf(claim) + gap, -gap),
  );
}

/** The largest fonts in which all fits. Failing that, letters narrow, optional columns go, and then the rest shrink. */
function planOf(node: Table, outer: Theme, width: number, height: number): Plan {
  const { columns: given = [], gap } = node.options;
  for (let optionals = given.filter((column) => column?.optional).length; ; optionals--) {
    const plans: Plan[] = [];
    for (const theme of compactThemes(outer, node.stage)) {
      const lines = linesOf(node, theme, height);
      let kept = 0;
      const columns = Array.from({ length: node.value }, (_, index) =>
        columnOf(lines, index, given[index]),
      ).filter(
        ({ natural, grow, isOptional }) =>
          (!isOptional || kept++ < optionals) && natural + grow > 0,
      );
      const plan = { theme, lines, columns, gap: gap ?? wordGapOf(theme) };
      if (widthOf(plan, ({ natural }) => natural) <= width) return plan;
      plans.push(plan);
    }
    const narrow = plans.find((plan: Plan): boolean => widthOf(plan, narrowedOf) <= width);
    if (narrow || optionals === 0) return narrow ?? plans[plans.length - 1];
  }
}

function placeLine(node: Table, { cells, sizes, baseline }: Line, box: Region, plan: Plan): void {
  const { theme, columns, gap } = plan;
  let x = box.x;
  for (const { index, align: placement, length } of columns) {
    const [cell, size] = [cells[index], sizes[index]];
    if (cell && size) {
      const width = size.across.grow > 0 ? length : Math.min(length, size.across.natural);
      const height = size.down.grow > 0 ? box.height : Math.min(box.height, size.down.natural);
      const top =
        size.baseline === undefined ? offsetIn(box.height, height) : baseline - size.baseline;
      const place = { x: x + offsetIn(length, width, placement), y: box.y + top, width, height };
      node.place(cell, place, { theme, placement });
    }
    x += length + gap;
  }
}

const COLUMN: is.Rule = is.recordOf('A column of a table', {
  width: is.LENGTH,
  grow: is.number(0, LONGEST),
  align: is.choice('start', 'center', 'end'),
  optional: is.FLAG,
});

export const TABLE: Kind<number, TableOptions> = kindOf<number, TableOptions>(
  {
    name: 'table',
    arguments: { rows: is.listOf(CHILDREN) },
    options: { columns: is.listOf(COLUMN), gap: is.LENGTH },
  },
  {
    measure(node, outer, width): Size {
      const plan = planOf(node, outer, width, Infinity);
      const { theme, lines, columns } = plan;
      const first = lines[0]?.height ?? 0;
      return {
        across: {
          // The whole width, if less would make it choose other fonts or columns.
          natural: theme === outer ? widthOf(plan, ({ natural }) => natural) : width,
          snug: theme === outer ? widthOf(plan, narrowedOf) : width,
          least: widthOf(plan, ({ least }) => least),
          grow: Number(columns.some(({ grow }) => grow > 0)),
        },
        down: { natural: heightOf(lines, theme.gap), least: first, grow: 0 },
        lineHeight: first + theme.gap,
      };
    },
    arrange(node, box): void {
      const whole = planOf(node, node.theme, box.width, Infinity);
      const plan =
        heightOf(whole.lines, 1) <= box.height
          ? whole
          : planOf(node, node.theme, box.width, box.height);
      const { theme, lines } = plan;
      const isTight = widthOf(plan, narrowedOf) > box.width;
      const claims = plan.columns.map((claim: ColumnClaim): ColumnClaim => {
        if (!isTight || node.options.columns?.[claim.index]?.width !== undefined) return claim;
        // One long number does not push its whole column out.
        const least = Math.min(claim.least, box.width >> 1);
        return { ...claim, least, natural: claim.grow > 0 ? least : claim.natural };
      });
      const wantedGap = node.options.gap ?? 2 * plan.gap;
      const { shown: columns, gap } = share(
        claims,
        box.width,
        isTight ? plan.gap : wantedGap,
        plan.gap,
      );
      const spare = box.height - heightOf(lines, 0);
      const leading = Math.min(theme.gap, Math.floor(spare / Math.max(1, lines.length - 1)));
      let y = box.y;
      for (const line of lines) {
        placeLine(
          node,
          line,
          { ...box, y, height: Math.min(line.height, box.height) },
          { ...plan, columns, gap },
        );
        y += line.height + leading;
      }
    },
  },
);

/** Rows of children, whose columns line up. It shows as many whole rows as fit, from the first. */
export function table(rows: TableRows, options: TableOptions = is.NO_OPTIONS): View {
  const checked = TABLE.read(options);
  const example = 'an array of rows, as in table([["a", 1], ["b", 2]])';
  if (!Array.isArray(rows)) throw invalid('The rows of table', example, rows);
  const lines = Array.from(rows, (cells: TableRows[number]): Slots<Element> => {
    if (cells && !Array.isArray(cells))
      throw invalid('Each row of table', 'an array of cells', cells);
    return cells ? checkChildren('table', cells) : [];
  });
  const length = lines.reduce((most: number, cells) => Math.max(most, cells.length), 0);
  const slots = lines.flatMap((cells) =>
    Array.from({ length }, (_: unknown, index) => cells[index]),
  );
  return elementOf(TABLE, checked, length, slots);
}
