import type { DrawTarget } from '../draw-target.js';
import {
  checkChoice,
  checkFinite,
  checkFlag,
  checkNumber,
  checkObject,
  invalid,
} from '../support/checks.js';
import { optionChecker } from '../support/warnings.js';
import { type Blend, checkBlend } from './blitter.js';
import { type Color, type Ink, inkFor, WHITE } from './color.js';
import { STYLE_NAMES, TEXT_NAMES } from './option-names.js';
import { lesser } from './scan/arithmetic.js';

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
  /** From 0, which draws nothing, to 1. It mixes linear light. Default 1. */
  readonly opacity?: number;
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

/** A checked style with its defaults. It holds until the next one is checked. */
export type Paint = Readonly<CheckedStyle>;

/** In place of the ink of a stroke or fill that is not drawn. */
export const NO_INK: Ink = -1;
/** A length in pixels counts as no more than this: far past any surface, and safe to square. */
export const LONGEST: number = 1e12;

const FILL_RULES: readonly Paint['fillRule'][] = ['nonzero', 'evenodd'];
const CAPS: readonly Paint['cap'][] = ['butt', 'round', 'square'];
const JOINS: readonly Paint['join'][] = ['miter', 'round', 'bevel'];

const warnOfUnknownKeys: (style: object) => void = optionChecker("A shape's style", STYLE_NAMES, {
  tolerated: TEXT_NAMES,
  hints: {
    color: 'Write "stroke" or "fill".',
    lineCap: 'Did you mean "cap"?',
    lineDash: 'Did you mean "dash"?',
    lineJoin: 'Did you mean "join"?',
    lineWidth: 'Did you mean "strokeWidth"?',
  },
});

class CheckedStyle {
  stroke: Ink = NO_INK;
  fill: Ink = NO_INK;
  strokeWidth: number = 1;
  blend: Blend = 'over';
  antialias: boolean = false;
  fillRule: Style['fillRule'] & {} = 'nonzero';
  cap: Style['cap'] & {} = 'butt';
  join: Style['join'] & {} = 'miter';
  miterLimit: number = 4;
  dash: readonly number[] | undefined = undefined;
  dashOffset: number = 0;
  /** As given. Only a rectangle checks the one, and only a path the other. */
  radius: number | undefined = undefined;
  scale: number | undefined = undefined;
  /** Whether the last style had a key for `readRare`. */
  #hadRare: boolean = false;

  reset(antialias: boolean): void {
    this.stroke = NO_INK;
    this.fill = NO_INK;
    this.strokeWidth = 1;
    this.radius = undefined;
    this.antialias = antialias;
    if (!this.#hadRare) return;
    this.#hadRare = false;
    this.blend = 'over';
    this.fillRule = 'nonzero';
    this.cap = 'butt';
    this.join = 'miter';
    this.miterLimit = 4;
    this.dash = undefined;
    this.dashOffset = 0;
    this.scale = undefined;
  }

  /** Styles come in many layouts, so walking the few keys of one beats asking it for all thirteen. */
  read(style: Readonly<Record<string, never>>, target: DrawTarget): void {
    for (const key in style) {
      const value = style[key];
      if (value === undefined) continue;
      if (key === 'fill') this.fill = inkFor(target, key, value);
      else if (key === 'stroke') this.stroke = inkFor(target, key, value);
      else if (key === 'strokeWidth') this.strokeWidth = checkLength(key, value);
      else if (key === 'radius') this.radius = value;
      else if (!this.readRare(key, value)) warnOfUnknownKeys(style);
    }
  }

  /** False for a key that no style has. */
  readRare(key: string, value: never): boolean {
    this.#hadRare = true;
    if (key === 'antialias') this.antialias = checkFlag(key, value);
    else if (key === 'blend') this.blend = checkBlend(value);
    else if (key === 'scale') this.scale = value;
    else if (key === 'cap') this.cap = checkChoice(key, value, CAPS);
    else if (key === 'join') this.join = checkChoice(key, value, JOINS);
    else if (key === 'dash') this.dash = checkDash(value);
    else if (key === 'dashOffset') this.dashOffset = checkFinite(key, value);
    else if (key === 'fillRule') this.fillRule = checkChoice(key, value, FILL_RULES);
    else if (key === 'miterLimit') this.miterLimit = checkNumber(key, value, 1, 100);
    else return false;
    return true;
  }
}

/** Filled in afresh for each shape, so that a shape allocates nothing. */
const checked: CheckedStyle = new CheckedStyle();

/** Checks a style. */
export function paintOf(style: Style<Color> | undefined, target: DrawTarget): Paint {
  checked.reset(target.antialias);
  if (style !== undefined) {
    const plain = style?.constructor === Object ? style : plainCopyOf(style);
    checked.read(plain as Record<string, never>, target);
  }
  if (checked.strokeWidth === 0) checked.stroke = NO_INK;
  else if (checked.stroke === NO_INK && checked.fill === NO_INK) checked.stroke = WHITE;
  return checked;
}

/** As `paintOf`, for a shape with no inside: it is stroked in whichever ink was given. */
export function strokePaintOf(style: Style<Color> | undefined, target: DrawTarget): Paint {
  paintOf(style, target);
  if (checked.stroke === NO_INK && checked.strokeWidth > 0) checked.stroke = checked.fill;
  checked.fill = NO_INK;
  return checked;
}

export function isBlank({ fill, stroke }: Paint): boolean {
  return fill === NO_INK && stroke === NO_INK;
}

/** A stroke that is drawn as a chain of single pixels, not as an area. */
export function isHairline({ antialias, strokeWidth }: Paint): boolean {
  return !antialias && strokeWidth < 1.5;
}

/** An instance of a class may keep its style in getters, and have fields that are no slips. */
function plainCopyOf(style: Style<Color>): Style<Color> {
  checkObject('style', '{ stroke: 255 }', style);
  const names = STYLE_NAMES.split(' ') as (keyof Style)[];
  return Object.fromEntries(names.map((name: keyof Style) => [name, style[name]]));
}

function checkLength(name: string, length: number): number {
  if (Number.isFinite(length) && length >= 0) return lesser(length, LONGEST);
  throw invalid(name, 'a finite number of pixels, 0 or more', length);
}

/** As in SVG, a pattern with no length is a solid stroke. */
function checkDash(dash: readonly number[]): readonly number[] | undefined {
  if (!Array.isArray(dash)) throw invalid('dash', 'an array of lengths such as [4, 2]', dash);
  let total = 0;
  for (let index = 0; index < dash.length; index++) {
    total += checkLength('Each length in dash', dash[index]);
  }
  return total > 0 ? dash : undefined;
}
