import { clamp, offsetIn } from '../screen/boxes.js';
import { widthOf } from '../screen/lettering.js';
import { NO_OPTIONS } from '../screen/rules.js';
import { type Extent, heightIn, narrowedOf, type Size, widest } from '../screen/size.js';
import { rowGapOf, type Theme } from '../screen/theme.js';
import { type Kind, kindOf, type Node, type View } from '../screen/view.js';
import { CHILDREN, type Child } from '../views/children.js';
import type { TextViewOptions } from '../views/text.js';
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
import { type Shares, share } from './share.js';

const LEAST_GAP: number = 2;
/** Text that is this many times as wide as its row is a paragraph. It wraps, and keeps its font. */
const WIDEST_COMPACTED: number = 3;
/** A fitted icon is this many times as high as the fitted text beside it. */
const ICON_TO_TEXT: number = 1.4;

/** Between two texts, less than this would join their words. */
export function wordGapOf(theme: Theme): number {
  return Math.max(rowGapOf(theme), widthOf(' ', theme.bodyFont));
}

function claimsOf(node: LineUp, theme: Theme, width: number): ChildClaim[] {
  return node.children.map((child: Node): ChildClaim => {
    const size = child.measure(theme, width);
    return claimOf(child, size, size.across, child.options.width);
  });
}

/** The gap that is wanted, and the least that it narrows to. */
function gapsOf(
  { options }: LineUp,
  theme: Theme,
  claims: readonly ChildClaim[],
): [number, number] {
  const isText = (index: number): boolean => claims[index]?.size.baseline !== undefined;
  const hasWords = claims.some((_: unknown, index: number) => isText(index) && isText(index + 1));
  const gap = options.gap ?? (hasWords ? wordGapOf(theme) : rowGapOf(theme));
  return [gap, Math.min(gap, hasWords ? wordGapOf(theme) : LEAST_GAP)];
}

/** The same, or the width of one space, if only that lets all the children be whole. */
function gapsIn(
  node: LineUp,
  theme: Theme,
  claims: readonly ChildClaim[],
  width: number,
): [number, number] {
  const gaps = gapsOf(node, theme, claims);
  const fits = (gap: number): boolean =>
    narrowedOf(totalOf(claims, gap, gap, node.options)) <= width;
  if (fits(gaps[1])) return gaps;
  const space = Math.max(LEAST_GAP, widthOf(' ', theme.bodyFont));
  return fits(space) ? [space, space] : gaps;
}

function isPlainText({ element, options }: Node): boolean {
  const { font, size } = options as TextViewOptions;
  return element.kind === 'text' && font === undefined && size !== 'fit';
}

/** For a row of several texts, the index of the first compact theme in which they all fit, if need be in narrow letters. */
function compactionOf(node: LineUp, theme: Theme, width: number): number | undefined {
  if (node.children.filter(isPlainText).length < 2) return undefined;
  const themes = compactThemes(theme, node.stage);
  const totals: Extent[] = [];
  for (const [index, compact] of themes.entries()) {
    const claims = claimsOf(node, compact, width).filter(({ isOptional }) => !isOptional);
    const total = totalOf(claims, gapsOf(node, compact, claims)[1], 0, node.options);
    if (total.natural <= width || total.natural > WIDEST_COMPACTED * width) return index;
    totals.push(total);
  }
  const narrow = totals.findIndex((total: Extent): boolean => narrowedOf(total) <= width);
  return narrow < 0 ? themes.length - 1 : narrow;
}

/**
 * Beside other views, one that keeps its proportions is as wide as the row's height makes it, up
 * to this. It is 0 if there are no others, and such views then share the row as any do.
 */
function widestPicture(
  claims: readonly ChildClaim[],
  width: number,
  gap: number,
  isIcon: boolean,
): number {
  let [pictures, unclaimed, othersGrow, fitted, aspects] = [0, width + gap, false, 0, 0];
  for (const { size, grow, natural } of claims) {
    if (size.widthAt) pictures++;
    else othersGrow ||= grow > 0;
    unclaimed -= gap + (size.widthAt ? 0 : natural);
    if (size.aspect) [fitted, aspects] = [fitted + natural, aspects + size.aspect];
  }
  if (pictures === claims.length) return 0;
  const most = Math.max(width / (pictures + 1), othersGrow ? 0 : unclaimed / pictures);
  const balanced = (unclaimed + fitted) / (pictures + aspects / ICON_TO_TEXT);
  return Math.max(1, Math.floor(isIcon && aspects > 0 ? Math.min(most, balanced) : most));
}

function sharesOf(node: LineUp, theme: Theme, width: number, height: number): Shares<ChildClaim> {
  const wanted = claimsOf(node, theme, width);
  const [gap, leastGap] = gapsIn(node, theme, wanted, width);
  const claims = wanted.map((claim: ChildClaim): ChildClaim => {
    const { child, size, least } = claim;
    if (child.options.grow) return { ...claim, natural: least };
    const most = size.widthAt && widestPicture(wanted, width, gap, child.element.kind === 'icon');
    if (!size.widthAt || !most) return claim;
    const length = clamp(size.widthAt(child.options.height ?? height), least, most);
    return { ...claim, natural: length, snug: length, least: length, grow: 0 };
  });
  return share(claims, width, gap, leastGap);
}

/** Text that is squeezed wraps, and so grows taller. */
function sizeAt({ child, size, length }: ChildClaim, theme: Theme): Size {
  return size.lineHeight && length >= size.across.natural ? size : child.measure(theme, length);
}

/** The baseline of the largest text, when that is in the middle of the row. */
function baselineOf(sizes: readonly Size[], room: number): number {
  let [largest, place] = [0, 0];
  for (const size of sizes) {
    const { baseline = 0 } = size;
    if (baseline > largest)
      [largest, place] = [baseline, offsetIn(room, heightIn(room, size)) + baseline];
  }
  return place;
}

/** Single lines of one font, which look wrong unless they share a baseline. */
function areEvenLines(sizes: readonly Size[], room: number): boolean {
  const texts = sizes.filter(({ baseline }: Size): boolean => baseline !== undefined);
  return texts.every(
    (size: Size) =>
      size.lineHeight === texts[0].lineHeight && heightIn(room, size) <= size.down.least,
  );
}

function themeAt(node: LineUp, theme: Theme, compaction: number | undefined): Theme {
  return compaction ? compactThemes(theme, node.stage)[compaction] : theme;
}

export const ROW: Kind<undefined, RowOrColumnOptions> = kindOf<undefined, RowOrColumnOptions>(
  { name: 'row', arguments: { children: CHILDREN }, options: optionsWith('baseline') },
  {
    measure(node, outer, width): Size {
      const compaction = compactionOf(node, outer, width);
      const theme = themeAt(node, outer, compaction);
      const claims = claimsOf(node, theme, width);
      const across = totalOf(claims, ...gapsOf(node, theme, claims), node.options);
      const downs =
        across.natural > width
          ? sharesOf(node, theme, width, 0).shown.map((claim) => sizeAt(claim, theme).down)
          : claims.map(({ size }: ChildClaim) => size.down);
      return { across, down: widest(downs), compaction };
    },
    arrange(node, { x, y, width, height: room }): void {
      const { align = 'center' } = node.options;
      const theme = themeAt(node, node.theme, compactionOf(node, node.theme, width));
      const shares = sharesOf(node, theme, width, room);
      const starts = startsOf(shares, node.options);
      const sizes = shares.shown.map((claim: ChildClaim): Size => sizeAt(claim, theme));
      const hasBaseline = align === 'baseline' || (align === 'center' && areEvenLines(sizes, room));
      const baseline = baselineOf(sizes, room);
      for (const [index, { child, length }] of shares.shown.entries()) {
        const size = sizes[index];
        const height = fills(child, size.down, child.options.height, align)
          ? room
          : heightIn(room, size);
        const top =
          hasBaseline &&
          size.baseline !== undefined &&
          (align === 'baseline' || child.options.height === undefined)
            ? clamp(baseline - size.baseline, 0, room - height)
            : offsetIn(room, height, placementOf(align));
        node.place(
          child,
          { x: x + starts[index], y: y + top, width: length, height },
          { theme, placement: 'start' },
        );
      }
    },
  },
);

/** Its children from left to right. */
export function row(children: readonly Child[], options: RowOrColumnOptions = NO_OPTIONS): View {
  return lineUpOf(ROW, children, options);
}
