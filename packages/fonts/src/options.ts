import {
  checkInteger,
  checkNumber,
  invalid,
  optionChecker,
  warnIgnored,
} from '@oledkit/core/internal';
import { type Charset, findCharset } from './bitmap/charsets.js';

/** How `loadFont` reads a font. */
export interface LoadFontOptions {
  /**
   * Pixels an em, from 1 to 1024. Of a file with only bitmaps, the nearest of its sizes is taken.
   * Default 12.
   */
  readonly size?: number;
  /** How a bitmap font numbers its glyphs, such as `'windows-1251'`. Default: as the file says. */
  readonly charset?: string;
  /** Which font of a collection (TTC) or a C header to take, counted from 0. Default 0. */
  readonly face?: number;
  /**
   * `'auto'` takes a font's own bitmaps where it has this size, and else fits its outlines to the
   * pixel grid. `'none'` draws the outlines as designed. Default `'auto'`.
   */
  readonly hinting?: 'auto' | 'none';
  /** The axes of a variable font by their tags, such as `{ wght: 700 }`. Default: the font's. */
  readonly variations?: Readonly<Record<string, number>>;
  /**
   * OpenType features by their tags, such as `{ tnum: true, liga: false }`. A number picks one of
   * several alternates. Default: those that the script needs, kerning and common ligatures.
   */
  readonly features?: Readonly<Record<string, boolean | number>>;
}

/** The options, checked and with their defaults. */
export interface FontChoices {
  readonly size: number;
  readonly isSizeChosen: boolean;
  readonly face: number;
  readonly charset: Charset | undefined;
  readonly isHinted: boolean;
  readonly variations: ReadonlyMap<string, number>;
  readonly features: ReadonlyMap<string, number>;
}

const DEFAULT_SIZE: number = 12;
const LARGEST_SIZE: number = 1024;
const LAST_FACE: number = 0xffff;
const WEIGHT_HINT: string =
  "Load the family's bold file, or for a variable font write variations: { wght: 700 }.";

const checkKeys: (options: object) => void = optionChecker(
  'loadFont',
  'size charset face hinting variations features',
  {
    hints: {
      weight: WEIGHT_HINT,
      fontWeight: WEIGHT_HINT,
      bold: WEIGHT_HINT,
      italic: "Load the family's italic file.",
      fontSize: 'Did you mean "size"?',
      antialias: 'Pass it to text, or to the surface.',
    },
  },
);

export function checkChoices(options: LoadFontOptions): FontChoices {
  checkKeys(options);
  const { hinting = 'auto' } = options;
  if (hinting !== 'auto' && hinting !== 'none')
    warnIgnored(invalid('hinting', '"auto" or "none"', hinting));
  return {
    size: checkNumber('size', options.size ?? DEFAULT_SIZE, 1, LARGEST_SIZE),
    isSizeChosen: options.size !== undefined,
    face: checkInteger('face', options.face ?? 0, 0, LAST_FACE),
    charset: options.charset === undefined ? undefined : checkCharset(options.charset),
    isHinted: hinting !== 'none',
    variations: byTag('variations', '{ wght: 700 }', options.variations, Number.isFinite),
    features: byTag('features', '{ tnum: true }', options.features, isFeatureValue),
  };
}

function checkCharset(name: string): Charset {
  const charset = typeof name === 'string' ? findCharset(name) : undefined;
  if (charset !== undefined) return charset;
  throw invalid('charset', 'a name such as "unicode", "iso-8859-2" or "windows-1251"', name);
}

function isFeatureValue(value: unknown): boolean {
  return typeof value === 'boolean' || (Number.isInteger(value) && (value as number) >= 0);
}

function byTag(
  option: string,
  example: string,
  values: Readonly<Record<string, boolean | number>> | undefined,
  isValid: (value: unknown) => boolean,
): Map<string, number> {
  const valid = new Map<string, number>();
  if (typeof (values ?? {}) !== 'object' || Array.isArray(values)) {
    warnIgnored(invalid(option, `an object such as ${example}`, values));
    return valid;
  }
  for (const [tag, value] of Object.entries(values ?? {})) {
    if (!/^[ -~]{4}$/.test(tag))
      warnIgnored(invalid(`A tag in ${option}`, `four letters, as in ${example}`, tag));
    else if (isValid(value)) valid.set(tag, Number(value));
    else if (value !== undefined)
      warnIgnored(invalid(`${option}.${tag}`, `a value as in ${example}`, value));
  }
  return valid;
}
