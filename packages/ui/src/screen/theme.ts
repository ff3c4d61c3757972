import type { Color, Font } from '@oledkit/core';
import { checkInteger, checkObject, invalid, optionChecker } from '@oledkit/core/internal';
import {
  clear5,
  clear7,
  clear8,
  clear9,
  clear14,
  clear19,
  clearBold8,
  clearBold9,
  clearDigits21,
  clearDigits28,
  clearDigits43,
  type Face,
} from '@oledkit/fonts/faces';
import { isBundledFace } from './face-heights.js';
import { type Depth, exactColor } from './levels.js';

/** The fonts, lengths and colours of a screen. Lengths are pixels. */
export interface Theme {
  /** For labels and small print. */
  readonly smallFont: Font;
  /** For text that names no size. */
  readonly bodyFont: Font;
  /** For headings. */
  readonly titleFont: Font;
  /** For the one figure that matters most. */
  readonly largeFont: Font;
  /** The side of an icon. */
  readonly iconSize: number;
  /** Between the children of a column. Those of a row stand a little further apart. */
  readonly gap: number;
  /** Around the whole screen. */
  readonly margin: number;
  /** Of the corners of borders, bars and highlights. */
  readonly radius: number;
  /** Behind everything. */
  readonly background: Color;
  /** Text and icons. */
  readonly foreground: Color;
  /** Labels, and other text that matters less. */
  readonly muted: Color;
  /** Dividers, and the empty part of a bar. A 1-bit panel has outlines and dots instead. */
  readonly faint: Color;
  /** Bars, charts and the selection. */
  readonly accent: Color;
  /** A reading that is as it should be. */
  readonly good: Color;
  /** A reading that is near its limit. */
  readonly warning: Color;
  /** A reading that is past its limit. */
  readonly danger: Color;
}

const ROLES = [
  'background',
  'foreground',
  'muted',
  'faint',
  'accent',
  'good',
  'warning',
  'danger',
] as const;
const FONTS = ['smallFont', 'bodyFont', 'titleFont', 'largeFont'] as const;
const LENGTHS = ['iconSize', 'gap', 'margin', 'radius'] as const;

/** The name of one of the theme's colours, a light from 0 to 255, or a CSS colour. */
export type ViewColor =
  | 'background'
  | 'foreground'
  | 'muted'
  | 'faint'
  | 'accent'
  | 'good'
  | 'warning'
  | 'danger'
  | number
  | (string & {});

type Role = (typeof ROLES)[number];
type Palette = Pick<Theme, Role>;
type Scale = Omit<Theme, Role>;

/** The narrow form of a clear face, for text that would not fit otherwise. Other fonts have none. */
export function narrowOf(font: Font): Font {
  return isBundledFace(font) ? ((font as Partial<Face>).narrow ?? font) : font;
}

/** Each font, and after it its narrow form. */
export function withNarrowForms(fonts: readonly Font[]): Font[] {
  return [...new Set(fonts.flatMap((font: Font): Font[] => [font, narrowOf(font)]))];
}

/** The fonts that fitted text chooses from, largest first. It shrinks before its letters narrow. */
export const LETTER_FONTS: readonly Font[] = [
  clear19,
  clear14,
  clear9,
  clear8,
  ...withNarrowForms([clear7, clear5]),
];
/** The same for a reading. The first three have only digits, capitals and a few signs. */
export const DIGIT_FONTS: readonly Font[] = [
  clearDigits43,
  clearDigits28,
  clearDigits21,
  ...LETTER_FONTS,
];

const SMALL: Scale = {
  smallFont: clear7,
  bodyFont: clear7,
  titleFont: clearBold8,
  largeFont: clearBold9,
  iconSize: 8,
  gap: 2,
  margin: 0,
  radius: 1,
};
const MEDIUM: Scale = {
  ...SMALL,
  bodyFont: clear8,
  largeFont: clear14,
  radius: 2,
};
const LARGE: Scale = {
  smallFont: clear9,
  bodyFont: clear14,
  titleFont: clear14,
  largeFont: clear19,
  iconSize: 16,
  gap: 5,
  margin: 4,
  radius: 3,
};

function paletteOf(background: Color, rest: Color): Palette {
  const colors = ROLES.map((role: Role): [Role, Color] => [role, rest]);
  return { ...(Object.fromEntries(colors) as Palette), background };
}

const PALETTES: Readonly<Record<Depth, Palette>> = {
  mono: paletteOf(0, 255),
  gray: { ...paletteOf(0, 255), muted: 102, faint: 17, accent: 187 },
  color: {
    background: 0,
    foreground: 255,
    muted: '#9aa7b8',
    faint: '#323a4a',
    accent: '#32b4ff',
    good: '#46dc78',
    warning: '#ffb432',
    danger: '#ff4646',
  },
};

const LONGEST: number = 1024;
const MOST_VARIANTS: number = 64;
const checkKeys = optionChecker('theme', [...FONTS, ...LENGTHS, ...ROLES].join(' '));
const defaults: Map<Scale, Partial<Record<Depth, Theme>>> = new Map();
const variants: WeakMap<Theme, Map<ViewColor | undefined, Theme>> = new WeakMap();

function scaleFor(width: number, height: number): Scale {
  if (width >= 240 && height >= 112) return LARGE;
  return width >= 112 && height >= 64 ? MEDIUM : SMALL;
}

/** The theme that suits a panel, with the user's changes, and with every colour on a level. */
export function themeFor(
  { width, height }: { width: number; height: number },
  depth: Depth,
  changes: Partial<Theme> | undefined,
): Theme {
  const scale = scaleFor(width, height);
  const byDepth = defaults.get(scale) ?? {};
  defaults.set(scale, byDepth);
  byDepth[depth] ??= changed({ ...scale, ...PALETTES[depth] }, PALETTES[depth], depth);
  return changes === undefined ? byDepth[depth] : changed(byDepth[depth], changes, depth);
}

function changed(base: Theme, changes: Partial<Theme>, depth: Depth): Theme {
  checkObject('theme', '{ gap: 4 }', changes);
  checkKeys(changes);
  const theme = { ...base };
  for (const name of FONTS) theme[name] = checkFont(`theme.${name}`, changes[name] ?? base[name]);
  for (const name of LENGTHS) {
    const least = name === 'iconSize' ? 1 : 0;
    theme[name] = checkInteger(`theme.${name}`, changes[name] ?? base[name], least, LONGEST);
  }
  for (const role of ROLES) {
    const color = changes[role];
    if (color !== undefined) theme[role] = exactColor(`theme.${role}`, color, depth);
  }
  // With two levels, all that is not the background is the foreground.
  if (depth !== 'mono') return theme;
  const isLit = theme.background !== 0 && theme.foreground === 0;
  return { ...theme, ...(isLit ? paletteOf(255, 0) : PALETTES.mono) };
}

/** Letters stand further apart than lines do, so a row needs the wider gap. */
export function rowGapOf({ gap }: Theme): number {
  return Math.ceil(1.6 * gap);
}

export function isRole(color: ViewColor): color is Role {
  return ROLES.includes(color as Role);
}

export function checkFont(name: string, font: Font): Font {
  if (typeof font?.shape === 'function') return font;
  throw invalid(name, 'a font, such as sans10 or the result of loadFont', font);
}

function variantOf(theme: Theme, key: ViewColor | undefined, make: () => Theme): Theme {
  let known = variants.get(theme);
  if (known === undefined || known.size >= MOST_VARIANTS) {
    known = new Map();
    variants.set(theme, known);
  }
  const variant = known.get(key) ?? make();
  known.set(key, variant);
  return variant;
}

/** The theme inside a view that has a `color`. */
export function tinted(theme: Theme, color: ViewColor, depth: Depth): Theme {
  return variantOf(theme, color, (): Theme => {
    const exact = isRole(color) ? theme[color] : exactColor('color', color, depth);
    // In an inverted view on a 1-bit panel, a lit colour would vanish.
    const shown = depth === 'mono' && !isRole(color) && exact !== 0 ? theme.foreground : exact;
    return { ...theme, foreground: shown, accent: shown };
  });
}

/** The theme inside a view that has `invert`. */
export function inverted(theme: Theme): Theme {
  return variantOf(
    theme,
    undefined,
    (): Theme => ({
      ...theme,
      ...paletteOf(theme.foreground, theme.background),
    }),
  );
}
