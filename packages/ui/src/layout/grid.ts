import type { Region } from '@oledkit/core';
import { clamp, offsetIn } from '../screen/boxes.js';
import * as is from '../screen/rules.js';
import { growing, type Size } from '../screen/size.js';
import type { Theme } from '../screen/theme.js';
import { type Kind, kindOf, type View, type ViewOptions } from '../screen/view.js';
import { CHILDREN, type Child, containerOf } from '../views/children.js';
import { boxWithin, sizeOfLargest } from './stack.js';

/** How a `grid` places its children. */
export interface GridOptions extends ViewOptions {
  /** Default: the number that leaves the children most room. */
  readonly columns?: number;
  /** Pixels between cells. Default: from the theme. */
  readonly gap?: number;
}

/** How many cells of that length fit, and at least one. */
function countIn(room: number, length: number, gap: number): number {
  return Math.max(1, Math.floor((room + gap) / Math.max(1, length + gap)));
}

/** The gap between columns, where the whole of it would cost a column. */
function narrowed(gap: number): number {
  return Math.min(gap, 4);
}

function cellIn(room: number, count: number, gap: number): number {
  return Math.floor((room + gap) / count) - gap;
}

function gapsIn({ gap }: GridOptions, theme: Theme, width: number): [number, number] {
  return [gap ?? Math.max(3 * theme.gap, Math.floor(width / 20)), gap ?? theme.gap];
}

/** The count at which the cells, along their tighter axis, exceed their natural size most. */
function bestColumns(cells: number, box: Region, cell: Size, gapX: number, gapY: number): number {
  let best = 1;
  let bestScore = -Infinity;
  const most = Math.min(cells, countIn(box.width, cell.across.least, narrowed(gapX)));
  for (let count = 1; count <= most; count++) {
    const rows = Math.ceil(cells / count);
    const wide = cellIn(box.width, count, gapX) / Math.max(1, cell.across.natural);
    const tall = cellIn(box.height, rows, gapY) / Math.max(1, cell.down.natural);
    const shown = Math.min(cells, count * countIn(box.height, cell.down.least, 1));
    // Showing one more child outweighs any gain in size, and a ragged last row counts against.
    const score = 1000 * shown + (Math.min(wide, tall) * cells) / (count * rows);
    if (score > bestScore) [best, bestScore] = [count, score];
  }
  return best;
}

export const GRID: Kind<undefined, GridOptions> = kindOf<undefined, GridOptions>(
  {
    name: 'grid',
    arguments: { children: CHILDREN },
    options: { columns: is.integer(1, 1024), gap: is.LENGTH },
  },
  {
    measure(node, theme, width): Size {
      const {
        children: cells,
        options: { columns },
      } = node;
      const [gapX, gapY] = gapsIn(node.options, theme, width);
      const room = columns ? Math.max(1, cellIn(width, columns, gapX)) : width;
      const { across, down } = sizeOfLargest(node, theme, room);
      const count = columns ?? clamp(countIn(width, across.natural, gapX), 1, cells.length);
      const rows = Math.max(1, Math.ceil(cells.length / count));
      return {
        across: growing(count * (across.natural + gapX) - gapX, across.least),
        down: growing(rows * (down.natural + gapY) - gapY, down.least),
      };
    },
    arrange(node, box): void {
      const {
        children: cells,
        options: { columns },
        theme,
      } = node;
      const [wantedGapX, wantedGapY] = gapsIn(node.options, theme, box.width);
      const cell = sizeOfLargest(node, theme, box.width);
      const count = columns ?? bestColumns(cells.length, box, cell, wantedGapX, wantedGapY);
      const isNarrow = cellIn(box.width, count, wantedGapX) < cell.across.least;
      const gapX = isNarrow ? narrowed(wantedGapX) : wantedGapX;
      const leastGap = Math.min(1, wantedGapY);
      const rows = Math.min(
        Math.ceil(cells.length / count),
        countIn(box.height, cell.down.least, leastGap),
      );
      const isTight = cellIn(box.height, rows, wantedGapY) < cell.down.natural;
      const gapY = isTight ? leastGap : wantedGapY;
      const width = cellIn(box.width, count, gapX);
      const height = cellIn(box.height, rows, gapY);
      // Odd pixels go into the gaps, so that the last column ends at the edge.
      const pitch = (box.width - width) / Math.max(1, count - 1);
      const top = box.y + offsetIn(box.height, rows * (height + gapY) - gapY);
      for (const [index, child] of cells.slice(0, count * rows).entries()) {
        const x = box.x + Math.round((index % count) * pitch);
        const y = top + Math.floor(index / count) * (height + gapY);
        node.place(child, boxWithin(child, { x, y, width, height }));
      }
    },
  },
);

/** Its children in cells of one size, row by row. Those that find no room are left out. */
export function grid(children: readonly Child[], options: GridOptions = is.NO_OPTIONS): View {
  return containerOf(GRID, children, options);
}
