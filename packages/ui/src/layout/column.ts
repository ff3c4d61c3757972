import type { Region } from '@oledkit/core';
import { centered, cutAtBand, offsetIn } from '../screen/boxes.js';
import { NO_OPTIONS } from '../screen/rules.js';
import { type Size, widest } from '../screen/size.js';
import type { Theme } from '../screen/theme.js';
import { type Kind, kindOf, type Node, type View } from '../screen/view.js';
import { CHILDREN, type Child } from '../views/children.js';
import { compactThemes } from './compact.js';
import {
  type ChildClaim,
  claimOf,
  fills,
  type LineUp,
  lineUpOf,
  optionsWith,
  placementOf,
  type RowOrColumnOptions,
  startsOf,
  totalOf,
} from './line-up.js';
import { share } from './share.js';

interface ThemedClaim extends ChildClaim {
  readonly theme: Theme;
}

/** Rows of text all take the fonts of the most crowded one. */
function claimsOf({ children, stage }: LineUp, outer: Theme, width: number): ThemedClaim[] {
  let most = 0;
  for (const child of children) most = Math.max(most, child.measure(outer, width).compaction ?? 0);
  return children.map((child: Node): ThemedClaim => {
    const isCompact = most > 0 && child.measure(outer, width).compaction !== undefined;
    const theme = (isCompact && compactThemes(outer, stage)[most]) || outer;
    const size = child.measure(theme, width);
    return { ...claimOf(child, size, size.down, child.options.height), theme };
  });
}

function placeAll(node: LineUp, claims: ThemedClaim[], box: Region): void {
  const { align = 'stretch', gap = node.theme.gap } = node.options;
  const placement = placementOf(align);
  const shares = share(claims, box.height, gap, Math.min(gap, 1));
  const starts = startsOf(shares, node.options);
  for (const [index, { child, size, theme, length: height }] of shares.shown.entries()) {
    const isFull = fills(child, size.across, child.options.width, align);
    const width = isFull ? box.width : Math.min(box.width, size.across.natural);
    const x = box.x + offsetIn(box.width, width, placement);
    node.place(child, { x, y: box.y + starts[index], width, height }, { theme, placement });
  }
}

/** Gives the yellow band to the child at that end, if it is a line that fits. Says whether it did. */
function placeAroundBand(node: LineUp, claims: ThemedClaim[], box: Region): boolean {
  const parts = cutAtBand(box, node.stage.band);
  if (!parts || claims.length < 2 || node.options.justify === 'center') return false;
  const [band, rest] = parts;
  const isAbove = band.y < rest.y;
  const heading = claims[isAbove ? 0 : claims.length - 1];
  if (heading.grow > 0 || heading.natural > band.height) return false;
  const others = claims.filter((claim: ThemedClaim): boolean => claim !== heading);
  if (!isAbove) placeAll(node, others, rest);
  placeAll(node, [heading], centered(band, band.width, heading.natural));
  if (isAbove) placeAll(node, others, rest);
  return true;
}

export const COLUMN: Kind<undefined, RowOrColumnOptions> = kindOf<undefined, RowOrColumnOptions>(
  { name: 'column', arguments: { children: CHILDREN }, options: optionsWith() },
  {
    measure(node, theme, width): Size {
      const { gap = theme.gap } = node.options;
      const claims = claimsOf(node, theme, width);
      const aspect = claims.find(({ size }: ThemedClaim) => size.aspect)?.size.aspect;
      return {
        across: widest(claims.map(({ size }: ThemedClaim) => size.across)),
        down: totalOf(claims, gap, Math.min(gap, 1), node.options),
        aspect,
      };
    },
    arrange(node, box): void {
      const claims = claimsOf(node, node.theme, box.width);
      if (!placeAroundBand(node, claims, box)) placeAll(node, claims, box);
    },
  },
);

/** Its children from top to bottom. */
export function column(children: readonly Child[], options: RowOrColumnOptions = NO_OPTIONS): View {
  return lineUpOf(COLUMN, children, options);
}
