import {
  checkChoice,
  checkFinite,
  checkFlag,
  checkNumber,
  checkObject,
  invalid,
} from '../support/checks.js';
import { optionChecker } from '../support/warnings.js';
import { checkBlend, checkOpacity } from './blend-options.js';
import { type Color, checkInk, type Ink, NO_INK, WHITE } from './color.js';
import type { Blend } from './compositor/blends.js';
import type { Compositor } from './compositor/compositor.js';
import { roundToPixel } from './coordinates.js';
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

/** A length in pixels counts as no more than this: far past any surface, and safe to square. */
export const LONGEST: number = 1e12;

const FILL_RULES: readonly Paint['fillRule'][] = ['nonzero', 'evenodd'];
const CAPS: readonly Paint['cap'][] = ['butt', 'round', 'square'];
const JOINS: readonly Paint['join'][] = ['miter', 'round', 'bevel'];

const HINTS: Readonly<Record<string, string>> = {
  alpha: 'Did you mean "opacity"?',
  background: 'Write "fill".',
  color: 'Write "stroke" or "fill".',
  lineCap: 'Did you mean "cap"?',
  lineDash: 'Did you mean "dash"?',
  lineJoin: 'Did you mean "join"?',
  lineWidth: 'Did you mean "strokeWidth"?',
  outline: 'Write "stroke".',
  rotation: 'Draw the shape inside surface.rotate(degrees, x, y, draw).',
  width: 'Did you mean "strokeWidth"?',
};
const OWNER: string = "A shape's style";
const checkKeys: (style: object) => void = optionChecker(OWNER, STYLE_NAMES, { hints: HINTS });
const checkSharedKeys: (style: object) => void = optionChecker(OWNER, STYLE_NAMES, {
  tolerated: TEXT_NAMES,
  hints: HINTS,
});

/** What a paint needs of the target that it belongs to. */
type Canvas = Compositor & { readonly antialias: boolean };

/** A checked style with its defaults. It holds until the next one is read. */
export class Paint {
  stroke: Ink = NO_INK;
  fill: Ink = NO_INK;
  strokeWidth: number = 1;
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
  #blend: Blend = 'over';
  #opacity: number = 255;
  /** Whether the last style had any key but `stroke` and `fill`, so that there is more to reset. */
  #hadDetails: boolean = false;
  readonly #target: Canvas;

  constructor(target: Canvas) {
    this.#target = target;
    this.antialias = target.antialias;
  }

  /**
   * Checks a style, and sets the target's blend by it. A shape that `isOpen` has no inside, so it
   * is stroked in whichever ink was given.
   */
  read(style: Style<Color> | undefined, isOpen: boolean): this {
    const target = this.#target;
    let stroke = NO_INK;
    let fill = NO_INK;
    if (this.#hadDetails === true) this.#resetDetails();
    if (style !== undefined) {
      const plain = style?.constructor === Object ? style : plainCopyOf(style);
      // Styles come in many layouts, so walking the few keys of one beats asking it for all.
      for (const key in plain) {
        const value = plain[key as keyof Style] as never;
        if (value === undefined) continue;
        if (key === 'fill') fill = checkInk(key, value, target.planes.color, target.antialias);
        else if (key === 'stroke')
          stroke = checkInk(key, value, target.planes.color, target.antialias);
        else this.#readDetail(key, value, plain);
      }
    }
    if (stroke === NO_INK && (isOpen === true || fill === NO_INK))
      stroke = fill === NO_INK ? WHITE : fill;
    this.stroke = stroke;
    this.fill = isOpen === true ? NO_INK : fill;
    if (this.#hadDetails === true) this.#applyDetails();
    else if (target.replaces !== true) target.setBlend('over', 255);
    return this;
  }

  isBlank(): boolean {
    return this.fill === NO_INK && this.stroke === NO_INK;
  }

  /** Whether the stroke is drawn as a chain of single pixels, not as an area. */
  isHairline(): boolean {
    return this.antialias === false && this.strokeWidth < 1.5;
  }

  /** The stroke's width in whole pixels, or 0 for none. */
  border(): number {
    if (this.stroke === NO_INK) return 0;
    return this.strokeWidth <= 1 ? 1 : roundToPixel(this.strokeWidth);
  }

  #readDetail(key: string, value: never, style: object): void {
    this.#hadDetails = true;
    if (key === 'strokeWidth') this.strokeWidth = checkLength(key, value);
    else if (key === 'radius') this.radius = value;
    else if (key === 'scale') this.scale = value;
    else if (key === 'antialias') this.antialias = checkFlag(key, value);
    else if (key === 'blend') this.#blend = checkBlend(value);
    else if (key === 'opacity') this.#opacity = checkOpacity(value ?? 1);
    else if (key === 'cap') this.cap = checkChoice(key, value, CAPS);
    else if (key === 'join') this.join = checkChoice(key, value, JOINS);
    else if (key === 'dash') this.dash = checkDash(value);
    else if (key === 'dashOffset') this.dashOffset = checkFinite(key, value);
    else if (key === 'fillRule') this.fillRule = checkChoice(key, value, FILL_RULES);
    else if (key === 'miterLimit') this.miterLimit = checkNumber(key, value, 1, 100);
    // A style with a font is plainly shared with text.
    else if ('font' in style) checkSharedKeys(style);
    else checkKeys(style);
  }

  #applyDetails(): void {
    if (this.strokeWidth === 0) this.stroke = NO_INK;
    if (this.stroke === NO_INK) this.dash = undefined;
    this.#target.setBlend(this.#blend, this.#opacity);
  }

  #resetDetails(): void {
    this.#hadDetails = false;
    this.antialias = this.#target.antialias;
    this.#blend = 'over';
    this.#opacity = 255;
    this.strokeWidth = 1;
    this.fillRule = 'nonzero';
    this.cap = 'butt';
    this.join = 'miter';
    this.miterLimit = 4;
    this.dash = undefined;
    this.dashOffset = 0;
    this.radius = undefined;
    this.scale = undefined;
  }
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
