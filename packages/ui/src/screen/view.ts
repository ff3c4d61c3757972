import type { Region } from '@oledkit/core';
import { checkFlag, checkNumber, checkObject, optionChecker } from '@oledkit/core/internal';
import type { Frame } from './frame.js';
import { inverted, tinted, type ViewColor } from './theme.js';

/** Something to show. It never changes: describe the screen anew for each frame. */
export interface View {
  /** The name of the function that made it. */
  readonly kind: string;
}

/** What every view takes. Lengths are pixels. */
export interface ViewOptions {
  /** Fixes the width, with padding and border. Default: what the content needs. */
  readonly width?: number;
  /** Fixes the height, likewise. */
  readonly height?: number;
  /** Its share of a row's or column's room; 0 takes only what it needs. Default: by its kind. */
  readonly grow?: number;
  /** Left out whole when room is short, the last such view first. Default false. */
  readonly optional?: boolean;
  /** All round, or `[vertical, horizontal]`. Default 0, or a little with `border` or `invert`. */
  readonly padding?: number | readonly [number, number];
  /** Draws a line round it. Default false. */
  readonly border?: boolean;
  /** Shows it dark on a lit ground. Default false. */
  readonly invert?: boolean;
  /** Replaces the theme's `foreground` and `accent`, for its children too. */
  readonly color?: ViewColor;
}

/** What a view wants along one axis. */
export interface Extent {
  readonly natural: number;
  /** With less than this, it is better left out. */
  readonly least: number;
  /** Its share of spare room. */
  readonly grow: number;
}

export interface Size {
  readonly across: Extent;
  readonly down: Extent;
  /** For text, pixels from its top to its first baseline. */
  readonly baseline?: number;
  /** For a view that keeps its proportions, the width that suits a height. */
  readonly widthAt?: (height: number) => number;
}

/** What one kind of view does inside its padding. */
export interface Content {
  /** `width` is the most that it can be given. */
  measure(frame: Frame, width: number): Size;
  /** The box is never empty, and drawing is clipped to it. */
  draw(frame: Frame, box: Region): void;
}

const LONGEST: number = 32768;

/** Exactly that long. */
export function rigid(length: number): Extent {
  return { natural: length, least: length, grow: 0 };
}

/** At least that long, and longer where there is room. */
export function growing(natural: number, least: number = natural): Extent {
  return { natural, least, grow: 1 };
}

/** Checks a user's length, and rounds it to whole pixels. */
export function checkLength(name: string, length: number | undefined): number | undefined {
  return length === undefined ? undefined : Math.round(checkNumber(name, length, 0, LONGEST));
}

/** One kind of view: its name, and the check of its options. */
export interface Kind {
  readonly name: string;
  readonly checkKeys: (options: object) => void;
}

/** `names` are its options beside those of every view, with spaces between. */
export function kindOf(name: string, names: string = ''): Kind {
  const all = `${names} width height grow optional padding border invert color`.trim();
  return { name, checkKeys: optionChecker(name, all) };
}

/** Checks a view's options before anything reads them. */
export function checkOptions(kind: Kind, options: object): void {
  checkObject(`The options of ${kind.name}`, '{ grow: 1 }', options);
  kind.checkKeys(options);
}

function padded(extent: Extent, inset: number, fixed: number | undefined): Extent {
  if (fixed !== undefined) return rigid(fixed);
  if (inset === 0) return extent;
  return {
    natural: extent.natural + 2 * inset,
    least: extent.least + 2 * inset,
    grow: extent.grow,
  };
}

/** Every view is one of these: content, in a box that has the options which all views share. */
export class Element implements View {
  readonly kind: string;
  readonly width: number | undefined;
  readonly height: number | undefined;
  readonly grow: number | undefined;
  readonly isOptional: boolean;
  readonly #content: Content;
  readonly #padY: number | undefined;
  readonly #padX: number | undefined;
  readonly #hasBorder: boolean;
  readonly #isInverted: boolean;
  readonly #color: ViewColor | undefined;
  /** The latest measurement, without which nested containers would take exponential time. */
  #size: Size | undefined;
  #measuredIn: Frame | undefined;
  #measuredFor: number = 0;

  constructor(kind: Kind, options: ViewOptions, content: Content) {
    const { grow, padding, optional = false, border = false, invert = false } = options;
    this.kind = kind.name;
    this.width = checkLength('width', options.width);
    this.height = checkLength('height', options.height);
    this.grow = grow === undefined ? undefined : checkNumber('grow', grow, 0, LONGEST);
    this.isOptional = checkFlag('optional', optional);
    this.#content = content;
    const isPair = Array.isArray(padding);
    this.#padY = checkLength('padding', isPair ? padding[0] : padding);
    this.#padX = checkLength('padding', isPair ? padding[1] : padding);
    this.#hasBorder = checkFlag('border', border);
    this.#isInverted = checkFlag('invert', invert);
    this.#color = options.color;
  }

  measure(frame: Frame, width: number): Size {
    const known = this.#measuredIn === frame ? this.#size : undefined;
    if (known && width <= this.#measuredFor && width >= known.across.natural) return known;
    if (known && width === this.#measuredFor) return known;
    const insetX = this.#insetX(frame);
    const insetY = this.#insetY(frame);
    const room = Math.max(1, Math.min(width, this.width ?? width) - 2 * insetX);
    const inner = this.#content.measure(frame, room);
    const { baseline, widthAt } = inner;
    this.#size = {
      across: padded(inner.across, insetX, this.width),
      down: padded(inner.down, insetY, this.height),
      baseline: baseline === undefined ? undefined : baseline + insetY,
      widthAt:
        widthAt && this.width === undefined
          ? (height: number): number => widthAt(height - 2 * insetY) + 2 * insetX
          : undefined,
    };
    this.#measuredIn = frame;
    this.#measuredFor = width;
    return this.#size;
  }

  draw(frame: Frame, box: Region): void {
    if (box.width <= 0 || box.height <= 0) return;
    const { theme } = frame;
    if (this.#color !== undefined) frame.theme = tinted(theme, this.#color, frame.session.depth);
    if (this.#isInverted) {
      frame.fillRounded(box, frame.theme.foreground);
      frame.theme = inverted(frame.theme);
    }
    if (this.#hasBorder) frame.outline(box, frame.theme[this.#color ? 'foreground' : 'muted']);
    const insetX = this.#insetX(frame);
    const insetY = this.#insetY(frame);
    const x = box.x + insetX;
    const y = box.y + insetY;
    const width = box.width - 2 * insetX;
    const height = box.height - 2 * insetY;
    if (width > 0 && height > 0) {
      frame.surface.clip(x, y, width, height, (): void =>
        this.#content.draw(frame, { x, y, width, height }),
      );
    }
    frame.theme = theme;
  }

  #insetX({ theme }: Frame): number {
    const usual = this.#hasBorder || this.#isInverted ? theme.gap + 1 : 0;
    return (this.#padX ?? usual) + Number(this.#hasBorder);
  }

  #insetY({ theme }: Frame): number {
    const usual = this.#hasBorder ? theme.gap : this.#isInverted ? theme.gap >> 1 : 0;
    return (this.#padY ?? usual) + Number(this.#hasBorder);
  }
}
