import { basename, extname } from 'node:path';
import type { Panel } from '@oledkit/backends';
import {
  encode,
  fromImageData,
  OledError,
  type PanelLook,
  type PixelFormat,
  type PixelOrder,
  type Surface,
  toImageData,
} from '@oledkit/core';
import { checkChoice, FORMATS, quote } from '@oledkit/core/internal';
import {
  type Animation,
  type AnimationFrame,
  type CHeaderOptions,
  type PreviewOptions,
  toCHeader,
  toGif,
  toMicroPython,
  toPng,
  toXbm,
} from '@oledkit/image';
import type { Medium } from '../input/medium.js';
import type { PanelFlags } from '../options/panel.js';
import { usageError } from '../support/messages.js';

export type FormatName = 'png' | 'gif' | 'raw' | 'c' | 'xbm' | 'micropython';

/** The flags that say what file is written. */
export interface FileFlags extends PanelFlags {
  readonly output?: string;
  readonly format?: FormatName;
  readonly look?: boolean;
  readonly scale?: number;
  readonly packing?: PixelFormat;
  readonly order?: PixelOrder;
  readonly name?: string;
  readonly progmem?: boolean;
  readonly steps?: CHeaderOptions['steps'];
  readonly words?: boolean;
  readonly dither?: CHeaderOptions['dither'];
}

/** The flags that only some formats heed. */
export const FORMAT_FLAGS: readonly (keyof FileFlags)[] = [
  'look',
  'scale',
  'packing',
  'order',
  'name',
  'progmem',
  'steps',
  'words',
];

/** What any of the formats may need. */
interface Settings {
  readonly preview: PreviewOptions;
  readonly firmware: CHeaderOptions;
}

export interface FileFormat {
  readonly extensions: readonly string[];
  /** Those of `FORMAT_FLAGS` that it heeds. */
  readonly flags: readonly (keyof FileFlags)[];
  /** Whether it is for a device to draw, and not for a person to look at. */
  readonly isFirmware: boolean;
  /** Whether a terminal can show the file. */
  readonly isText: boolean;
  /** Whether it holds every frame of an animation, or the first alone. */
  readonly isAnimated: boolean;
  convert(glass: Animation, settings: Settings): Promise<Uint8Array | string>;
}

/** Source code is built whole in memory, and no microcontroller holds more than this. */
const MOST_FIRMWARE_PIXELS: number = 50_000_000;

async function firstOf(glass: Animation): Promise<Surface> {
  for await (const { surface } of glass) return surface;
  throw new OledError('INVALID_IMAGE', 'The picture has no frames.');
}

async function allOf(glass: Animation): Promise<Surface | AnimationFrame[]> {
  if (glass.frameCount === 1) return firstOf(glass);
  const mostFrames = Math.floor(MOST_FIRMWARE_PIXELS / (glass.width * glass.height));
  if (glass.frameCount > mostFrames) {
    throw new OledError(
      'TOO_LARGE',
      `${glass.frameCount} frames are past the limit of ${mostFrames} for source code at this ` +
        'size. Shorten the animation, or write raw bytes.',
    );
  }
  const frames: AnimationFrame[] = [];
  for await (const frame of glass) frames.push(frame);
  return frames;
}

async function packAll(glass: Animation, { firmware }: Settings): Promise<Uint8Array> {
  const { format, order, dither, steps } = firmware;
  const frames: Uint8Array[] = [];
  for await (const { surface } of glass) {
    const values =
      steps === 'srgb' ? fromImageData(toImageData(surface), { gamma: 1, color: true }) : surface;
    frames.push(encode(values, { format, order, dither }));
  }
  return Buffer.concat(frames);
}

export const FILE_FORMATS: Readonly<Record<FormatName, FileFormat>> = {
  png: {
    extensions: ['.png'],
    flags: ['look', 'scale'],
    isFirmware: false,
    isText: false,
    isAnimated: false,
    convert: async (glass: Animation, { preview }: Settings): Promise<Uint8Array> =>
      toPng(await firstOf(glass), preview),
  },
  gif: {
    extensions: ['.gif'],
    flags: ['look', 'scale'],
    isFirmware: false,
    isText: false,
    isAnimated: true,
    convert: (glass: Animation, { preview }: Settings): Promise<Uint8Array> =>
      toGif(glass, { ...preview, loops: glass.loops }),
  },
  raw: {
    extensions: ['.bin', '.raw'],
    flags: ['packing', 'order', 'steps'],
    isFirmware: true,
    isText: false,
    isAnimated: true,
    convert: packAll,
  },
  c: {
    extensions: ['.h', '.c', '.hpp'],
    flags: ['packing', 'order', 'name', 'progmem', 'steps', 'words'],
    isFirmware: true,
    isText: true,
    isAnimated: true,
    convert: async (glass: Animation, { firmware }: Settings): Promise<string> =>
      toCHeader(await allOf(glass), firmware),
  },
  xbm: {
    extensions: ['.xbm'],
    flags: ['name'],
    isFirmware: true,
    isText: true,
    isAnimated: false,
    convert: async (glass: Animation, { firmware }: Settings): Promise<string> =>
      toXbm(await firstOf(glass), { name: firmware.name }),
  },
  micropython: {
    extensions: ['.py'],
    flags: ['packing', 'order', 'name', 'steps'],
    isFirmware: true,
    isText: true,
    isAnimated: true,
    convert: async (glass: Animation, { firmware }: Settings): Promise<string> =>
      toMicroPython(await allOf(glass), firmware),
  },
};

/** The format that the flags ask for. None means a drawing in the terminal. */
export function formatOf({ format, output }: FileFlags): FileFormat | undefined {
  if (format) return FILE_FORMATS[format];
  if (output === undefined) return undefined;
  if (output === '-') return FILE_FORMATS.png;
  const formats = Object.values(FILE_FORMATS);
  const extension = extname(output).toLowerCase();
  const found = formats.find(({ extensions }: FileFormat) => extensions.includes(extension));
  if (found) return found;
  const known = formats.map(({ extensions }: FileFormat): string => extensions[0]).join(', ');
  throw usageError(
    `The name ${quote(output)} says no format. End it in ${known}, or add --format.`,
  );
}

/** The packing that the flags name or imply, if any. */
function packingOf(flags: FileFlags): PixelFormat | undefined {
  const format = formatOf(flags);
  if (format === FILE_FORMATS.xbm) return 'row';
  const isColor = format?.isFirmware && (flags.steps || flags.words);
  return flags.packing ?? (isColor ? 'rgb565' : undefined);
}

/**
 * The levels and colour to make content in: the panel's, but no more than the file can hold, or its
 * grays would be cut off. With no panel they are the packing's.
 */
export function depthOf(flags: FileFlags, named?: Pick<Panel, 'levels' | 'color'>): Medium {
  // These ask for a colour export, even where OLEDKIT_PANEL names a monochrome panel.
  const panel = flags.steps || flags.words ? undefined : named;
  const packing = packingOf(flags);
  const file = packing && FORMATS[packing];
  if (file?.mostLevels === 2 && flags.levels === 16) {
    throw usageError('That format holds one bit a pixel, so it cannot take --levels 16.');
  }
  const most = file?.mostLevels === 2 ? 2 : (panel?.levels ?? file?.mostLevels ?? 2);
  return {
    levels: checkChoice('levels', flags.levels ?? most, [2, 16] as const),
    color: Boolean(file ? file.color && (panel ?? file).color : panel?.color),
  };
}

/** What the flags ask of a format. */
export function settingsOf(
  flags: FileFlags,
  { levels, color }: Medium,
  look?: PanelLook,
): Settings {
  const { output = '-', order, scale, progmem, steps, words } = flags;
  // Otherwise the frames have been dithered already.
  const dither = steps === 'srgb' ? flags.dither : undefined;
  const format = packingOf(flags) ?? (color ? 'rgb565' : levels === 2 ? 'page' : 'nibble');
  const name = flags.name ?? (output === '-' ? undefined : basename(output, extname(output)));
  if (flags.look && !look) throw usageError("--look shows a panel's glass, so it needs --panel.");
  return {
    preview: { scale, look: flags.look ? look : undefined },
    firmware: { format, order, name, progmem, steps, words, dither },
  };
}
