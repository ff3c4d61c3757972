import type { DrawTarget } from '../draw-target.js';
import {
  checkChoice,
  checkFinite,
  checkFlag,
  checkNumber,
  checkObject,
  invalid,
} from '../support/checks.js';
import { type Blend, checkBlend } from './blitter.js';
import { type Color, inkFor, lightOn } from './color.js';

export { checkLight } from './color.js';

/**
 * How a shape is drawn. With neither `stroke` nor `fill`, `stroke` is 255. A `Style` holds lights,
 * and a `Style<Color>` may hold CSS colours too.
 */
export interface Style<Light extends Color = number> {
  /** The light of the outline, 0 to 255. */
  readonly stroke?: Light;
  /** The light of the inside, 0 to 255. A line or an arc takes it when there is no `stroke`. */
  readonly fill?: Light;
  /** In pixels. Default 1; 0 draws no stroke. */
  readonly strokeWidth?: number;
  /** Default `over`. */
  readonly blend?: Blend;
  /** Lights edge pixels by how much of them the shape covers. Default: the surface's setting. */
  readonly antialias?: boolean;
  /** What is inside an outline that crosses itself, as in SVG. Default `nonzero`. */
  readonly fillRule?: 'nonzero' | 'evenodd';
  /** The ends of a stroke and of its dashes. Default `butt`. */
  readonly cap?: 'butt' | 'round' | 'square';
  /** The corners of a stroke. Default `miter`. */
  readonly join?: 'miter' | 'round' | 'bevel';
  /** A miter longer than this many stroke widths becomes a bevel. 1 to 100; default 4. */
  readonly miterLimit?: number;
  /** Lengths in pixels, drawn and skipped in turn. Default: a solid stroke. */
  readonly dash?: readonly number[];
  /** How many pixels into the dash pattern the stroke starts. Default 0. */
  readonly dashOffset?: number;
}

/** A checked style with its defaults. A stroke or fill that is not drawn is `NO_LIGHT`. */
export type Paint = { -readonly [Key in Exclude<keyof Style, 'dash'>]-?: Style[Key] & {} } & {
  dash: readonly number[] | undefined;
};

export const NO_LIGHT: number = -1;

const FILL_RULES: readonly Paint['fillRule'][] = ['nonzero', 'evenodd'];
const CAPS: readonly Paint['cap'][] = ['butt', 'round', 'square'];
const JOINS: readonly Paint['join'][] = ['miter', 'round', 'bevel'];
/** In pixels. Far past any surface, and safe to square. */
const LONGEST: number = 1e12;
const DEFAULT_MITER_LIMIT: number = 4;
const NO_STYLE: Style = {};

const paint: Paint = {
  stroke: 255,
  fill: NO_LIGHT,
  strokeWidth: 1,
  blend: 'over',
  antialias: false,
  fillRule: 'nonzero',
  cap: 'butt',
  join: 'miter',
  miterLimit: DEFAULT_MITER_LIMIT,
  dash: undefined,
  dashOffset: 0,
};

/** Checks a style. Every call fills in the same object, so that a shape allocates nothing. */
export function paintOf(given: Style<Color> | undefined, target: DrawTarget): Paint {
  const style = given === undefined ? NO_STYLE : given;
  checkObject('style', '{ stroke: 255 }', style);
  const { stroke, fill, strokeWidth, blend, antialias } = style;
  paint.fill = fill === undefined ? NO_LIGHT : lightOn(target, inkFor(target, 'fill', fill));
  if (stroke !== undefined) paint.stroke = lightOn(target, inkFor(target, 'stroke', stroke));
  else paint.stroke = fill === undefined ? 255 : NO_LIGHT;
  paint.strokeWidth = strokeWidth === undefined ? 1 : checkLength('strokeWidth', strokeWidth);
  if (strokeWidth === 0) paint.stroke = NO_LIGHT;
  paint.blend = checkBlend(blend);
  paint.antialias = antialias === undefined ? target.antialias : checkFlag('antialias', antialias);
  readOutlineOptions(style);
  return paint;
}

/** As `paintOf`, for a shape with no inside: it is drawn in whichever light was given. */
export function strokePaintOf(style: Style<Color> | undefined, target: DrawTarget): Paint {
  paintOf(style, target);
  if (paint.stroke === NO_LIGHT && paint.strokeWidth > 0) paint.stroke = paint.fill;
  paint.fill = NO_LIGHT;
  return paint;
}

/** A stroke that is drawn as a chain of single pixels, not as an area. */
export function isHairline({ antialias, strokeWidth }: Paint): boolean {
  return !antialias && strokeWidth < 1.5;
}

function checkLength(name: string, length: number): number {
  if (Number.isFinite(length) && length >= 0) return Math.min(length, LONGEST);
  throw invalid(name, 'a finite number of pixels, 0 or more', length);
}

function readOutlineOptions({
  fillRule,
  cap,
  join,
  miterLimit,
  dash,
  dashOffset,
}: Style<Color>): void {
  paint.fillRule =
    fillRule === undefined ? 'nonzero' : checkChoice('fillRule', fillRule, FILL_RULES);
  paint.cap = cap === undefined ? 'butt' : checkChoice('cap', cap, CAPS);
  paint.join = join === undefined ? 'miter' : checkChoice('join', join, JOINS);
  paint.miterLimit =
    miterLimit === undefined ? DEFAULT_MITER_LIMIT : checkNumber('miterLimit', miterLimit, 1, 100);
  paint.dash = dash === undefined ? undefined : checkDash(dash);
  paint.dashOffset = dashOffset === undefined ? 0 : checkFinite('dashOffset', dashOffset);
}

/** As in SVG, a pattern with no length is a solid stroke. */
function checkDash(dash: readonly number[]): readonly number[] | undefined {
  if (!Array.isArray(dash)) throw invalid('dash', 'an array of lengths such as [4, 2]', dash);
  const lengths = Array.from(dash, (length: number): number =>
    checkLength('Each length in dash', length),
  );
  const total = lengths.reduce((sum: number, length: number): number => sum + length, 0);
  return total > 0 ? lengths : undefined;
}
