// What rows and columns have in common. The main axis is the one that the children follow.
import { warnOnce } from '@oledkit/core/internal';
import { offsetIn, type Placement } from '../screen/boxes.js';
import * as is from '../screen/rules.js';
import { type Extent, narrowedOf, type Size } from '../screen/size.js';
import type { Element, Kind, Node, ViewOptions } from '../screen/view.js';
import { type Child, containerOf } from '../views/children.js';
import type { Claim, Shares } from './share.js';

/** How a `row` or a `column` places its children. */
export interface RowOrColumnOptions extends ViewOptions {
  /** Pixels between children. Default: from the theme. */
  readonly gap?: number;
  /** Across the row or column. Default `'center'` in a row and `'stretch'` in a column. Only rows have a baseline. */
  readonly align?: 'start' | 'center' | 'end' | 'stretch' | 'baseline';
  /** Along it, when no child grows. `'between'` spreads them out. Default `'start'`. */
  readonly justify?: 'start' | 'center' | 'end' | 'between';
}

export type LineUp = Node<undefined, RowOrColumnOptions>;

export interface ChildClaim extends Claim {
  readonly child: Node;
  readonly size: Size;
}

export function optionsWith(...alignments: readonly string[]): is.Rules {
  return {
    gap: is.LENGTH,
    align: is.choice('start', 'center', 'end', 'stretch', ...alignments),
    justify: is.choice('start', 'center', 'end', 'between'),
  };
}

export function lineUpOf(
  kind: Kind<undefined, RowOrColumnOptions>,
  children: readonly Child[],
  options: RowOrColumnOptions,
): Element {
  const element = containerOf(kind, children, options);
  if (element.children?.some((child?: Element): boolean => child?.kind === 'notice')) {
    warnOnce(
      `A notice in a ${kind.name} gets no room. Write stack([${kind.name}([…]), notice(…)]).`,
    );
  }
  return element;
}

/** `fixed` is the child's own width in a row, or its height in a column. */
export function claimOf(
  child: Node,
  size: Size,
  { natural, snug = natural, least, grow }: Extent,
  fixed: number | undefined,
): ChildClaim {
  const { optional = false, grow: weight = grow } = child.options;
  return {
    child,
    size,
    natural,
    snug,
    least,
    grow: fixed === undefined ? weight : 0,
    isOptional: optional,
    length: 0,
  };
}

/** What the children want along the main axis, together. */
export function totalOf(
  claims: readonly Claim[],
  gap: number,
  leastGap: number,
  { justify = 'start' }: RowOrColumnOptions,
): Extent {
  const total = { natural: -gap, snug: -gap, least: -leastGap, grow: justify === 'start' ? 0 : 1 };
  for (const claim of claims) {
    total.natural += claim.natural + gap;
    total.snug += narrowedOf(claim) + gap;
    if (!claim.isOptional) total.least += claim.least + leastGap;
    if (claim.grow > 0) total.grow = 1;
  }
  return {
    natural: Math.max(0, total.natural),
    snug: Math.max(0, total.snug),
    least: Math.max(0, total.least),
    grow: total.grow,
  };
}

/** Where each child begins along the main axis. */
export function startsOf(
  { shown, gap, spare }: Shares<Claim>,
  { justify = 'start' }: RowOrColumnOptions,
): number[] {
  const spread = justify === 'between' ? spare / Math.max(1, shown.length - 1) : 0;
  let along = justify === 'between' ? 0 : offsetIn(spare, 0, justify);
  return shown.map(({ length }: Claim): number => {
    const start = Math.round(along);
    along += length + gap + spread;
    return start;
  });
}

/** Whether a child takes all the room across. `fixed` is its own length that way. */
export function fills(
  child: Node,
  cross: Extent,
  fixed: number | undefined,
  align: RowOrColumnOptions['align'],
): boolean {
  return (
    cross.grow > 0 ||
    (fixed === undefined && (align === 'stretch' || child.element.kind === 'divider'))
  );
}

export function placementOf(align: NonNullable<RowOrColumnOptions['align']>): Placement {
  return align === 'stretch' ? 'start' : align === 'baseline' ? 'center' : align;
}
