// Rows and columns. The main axis is the one that the children follow.
import type { Region } from '@oledkit/core';
import { checkChoice, warnOnce } from '@oledkit/core/internal';
import { clamp, type Frame, offsetIn, type Placement } from '../screen/frame.js';
import { rowGapOf } from '../screen/theme.js';
import {
  type Content,
  checkLength,
  checkOptions,
  Element,
  type Extent,
  type Kind,
  kindOf,
  type Size,
  type View,
  type ViewOptions,
} from '../screen/view.js';
import { type Child, elementsOf } from '../views/children.js';
import { type Claim, type Shares, share } from './share.js';

/** How a `row` or a `column` places its children. */
export interface RowOrColumnOptions extends ViewOptions {
  /** Pixels between children. Default: from the theme. */
  readonly gap?: number;
  /** Across the row or column. Default `'center'` in a row and `'stretch'` in a column. Only rows have a baseline. */
  readonly align?: 'start' | 'center' | 'end' | 'stretch' | 'baseline';
  /** Along it, when no child grows. `'between'` spreads them out. Default `'start'`. */
  readonly justify?: 'start' | 'center' | 'end' | 'between';
}

interface ChildClaim extends Claim {
  readonly child: Element;
}

const ROW: Kind = kindOf('row', 'gap align justify');
const COLUMN: Kind = kindOf('column', 'gap align justify');
const ALIGNMENTS = ['start', 'center', 'end', 'stretch'] as const;
const ROW_ALIGNMENTS = [...ALIGNMENTS, 'baseline'] as const;
const PLACEMENTS = {
  start: 'start',
  center: 'center',
  end: 'end',
  stretch: 'start',
  baseline: 'center',
} as const;
const JUSTIFICATIONS = ['start', 'center', 'end', 'between'] as const;

/** Its children from left to right. */
export function row(children: readonly Child[], options: RowOrColumnOptions = {}): View {
  return new Element(ROW, options, new RowOrColumn(ROW, children, options));
}

/** Its children from top to bottom. */
export function column(children: readonly Child[], options: RowOrColumnOptions = {}): View {
  return new Element(COLUMN, options, new RowOrColumn(COLUMN, children, options));
}

/** The extent that holds each of some others. */
export function widest(extents: readonly Extent[]): Extent {
  const all = { natural: 0, least: 0, grow: 0 };
  for (const { natural, least, grow } of extents) {
    all.natural = Math.max(all.natural, natural);
    all.least = Math.max(all.least, least);
    if (grow > 0) all.grow = 1;
  }
  return all;
}

/** The baseline of the largest text, when that is in the middle of the row. */
function baselineOf(frame: Frame, claims: readonly ChildClaim[], height: number): number {
  let [largest, place] = [0, 0];
  for (const { child, length } of claims) {
    const { baseline = 0, down } = child.measure(frame, length);
    if (baseline > largest)
      [largest, place] = [baseline, offsetIn(height, down.natural) + baseline];
  }
  return place;
}

class RowOrColumn implements Content {
  readonly #isRow: boolean;
  readonly #children: readonly Element[];
  readonly #gap: number | undefined;
  readonly #align: Placement | 'stretch' | 'baseline';
  readonly #justify: Placement | 'between';

  constructor(kind: Kind, children: readonly Child[], options: RowOrColumnOptions) {
    checkOptions(kind, options);
    this.#isRow = kind === ROW;
    this.#children = elementsOf(kind.name, children);
    if (this.#children.some((child: Element): boolean => child.kind === 'notice')) {
      warnOnce(
        `A notice in a ${kind.name} gets no room. Write stack([${kind.name}([…]), notice(…)]).`,
      );
    }
    const { align = this.#isRow ? 'center' : 'stretch', justify = 'start' } = options;
    this.#gap = checkLength('gap', options.gap);
    this.#align = checkChoice('align', align, this.#isRow ? ROW_ALIGNMENTS : ALIGNMENTS);
    this.#justify = checkChoice('justify', justify, JUSTIFICATIONS);
  }

  measure(frame: Frame, width: number): Size {
    const gap = this.#gapIn(frame);
    const leastGap = this.#leastOf(gap);
    const main = { natural: -gap, least: -leastGap, grow: this.#justify === 'start' ? 0 : 1 };
    let crosses: Extent[] = [];
    for (const child of this.#children) {
      const { across, down } = child.measure(frame, width);
      const { natural, least, grow } = this.#isRow ? across : down;
      main.natural += natural + gap;
      if (!child.isOptional) main.least += least + leastGap;
      if ((child.grow ?? grow) > 0) main.grow = 1;
      crosses.push(this.#isRow ? down : across);
    }
    main.natural = Math.max(0, main.natural);
    main.least = Math.max(0, main.least);
    if (!this.#isRow) return { across: widest(crosses), down: main };
    if (main.natural > width) {
      // Text that is squeezed wraps, and so grows taller.
      crosses = this.#share(frame, width, 0).shown.map(
        ({ child, length }: ChildClaim): Extent => child.measure(frame, length).down,
      );
    }
    return { across: main, down: widest(crosses) };
  }

  draw(frame: Frame, box: Region): void {
    const isRow = this.#isRow;
    const { shown, gap, spare } = this.#share(frame, box.width, box.height);
    const justify = this.#justify;
    const align = PLACEMENTS[this.#align];
    const baseline = this.#align === 'baseline' ? baselineOf(frame, shown, box.height) : undefined;
    const spread = justify === 'between' ? spare / Math.max(1, shown.length - 1) : 0;
    const room = isRow ? box.height : box.width;
    const { placement } = frame;
    frame.placement = isRow ? 'start' : align;
    let along = justify === 'between' ? 0 : offsetIn(spare, 0, justify);
    for (const { child, length } of shown) {
      const size = child.measure(frame, isRow ? length : box.width);
      const cross = isRow ? size.down : size.across;
      const isFixed = (isRow ? child.height : child.width) !== undefined;
      const stretches = this.#align === 'stretch' || child.kind === 'divider';
      const fills = cross.grow > 0 || (stretches && !isFixed);
      const breadth = fills ? room : Math.min(room, cross.natural);
      const start = Math.round(along);
      const aside =
        baseline === undefined || size.baseline === undefined
          ? offsetIn(room, breadth, align)
          : clamp(baseline - size.baseline, 0, room - breadth);
      child.draw(
        frame,
        isRow
          ? { x: box.x + start, y: box.y + aside, width: length, height: breadth }
          : { x: box.x + aside, y: box.y + start, width: breadth, height: length },
      );
      along += length + gap + spread;
    }
    frame.placement = placement;
  }

  #gapIn({ theme }: Frame): number {
    return this.#gap ?? (this.#isRow ? rowGapOf(theme) : theme.gap);
  }

  #leastOf(gap: number): number {
    return Math.min(gap, this.#isRow ? 2 : 1);
  }

  #share(frame: Frame, width: number, height: number): Shares<ChildClaim> {
    const widestPicture = this.#isRow ? this.#widestPicture(frame, width) : 0;
    const claims = this.#children.map((child: Element): ChildClaim => {
      const size = child.measure(frame, width);
      const extent = this.#isRow ? size.across : size.down;
      const isFixed = (this.#isRow ? child.width : child.height) !== undefined;
      let { natural, least } = extent;
      let grow = isFixed ? 0 : (child.grow ?? extent.grow);
      if (this.#isRow && child.grow) natural = least;
      else if (size.widthAt && widestPicture > 0) {
        natural = clamp(size.widthAt(child.height ?? height), least, widestPicture);
        least = natural;
        grow = 0;
      }
      return { child, natural, least, grow, isOptional: child.isOptional, length: 0 };
    });
    const gap = this.#gapIn(frame);
    return share(claims, this.#isRow ? width : height, gap, this.#leastOf(gap));
  }

  /**
   * Beside other views, one that keeps its proportions is as wide as the row's height makes it, up
   * to this. It is 0 if there are no others, and such views then share the row as any do.
   */
  #widestPicture(frame: Frame, width: number): number {
    const gap = this.#gapIn(frame);
    let [pictures, unclaimed, othersGrow] = [0, width + gap, false];
    for (const child of this.#children) {
      const { widthAt, across } = child.measure(frame, width);
      if (widthAt) pictures++;
      else othersGrow ||= (child.grow ?? across.grow) > 0;
      unclaimed -= gap + (widthAt ? 0 : across.natural);
    }
    if (pictures === 0 || pictures === this.#children.length) return 0;
    return Math.floor(Math.max(width / (pictures + 1), othersGrow ? 0 : unclaimed / pictures));
  }
}
