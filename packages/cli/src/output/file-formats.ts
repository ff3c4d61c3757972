import { basename, extname } from 'node:path';
import type { Panel } from '@oledkit/backends';
import { encode, OledError, type PixelFormat, type PixelOrder, type Surface } from '@oledkit/core';
import { quote } from '@oledkit/core/internal';
import {
  type Animation,
  type AnimationFrame,
  type FirmwareOptions,
  type PreviewOptions,
  toCHeader,
  toGif,
  toMicroPython,
  toPng,
  toXbm,
} from '@oledkit/image';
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
}

/** What any of the formats may need. */
interface Settings {
  readonly preview: PreviewOptions;
  readonly firmware: FirmwareOptions;
}

export interface FileFormat {
  readonly extensions: readonly string[];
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
  const frames: Uint8Array[] = [];
  for await (const { surface } of glass) frames.push(encode(surface, firmware));
  return Buffer.concat(frames);
}

export const FILE_FORMATS: Readonly<Record<FormatName, FileFormat>> = {
  png: {
    extensions: ['.png'],
    isText: false,
    isAnimated: false,
    convert: async (glass: Animation, { preview }: Settings): Promise<Uint8Array> =>
      toPng(await firstOf(glass), preview),
  },
  gif: {
    extensions: ['.gif'],
    isText: false,
    isAnimated: true,
    convert: (glass: Animation, { preview }: Settings): Promise<Uint8Array> =>
      toGif(glass, { ...preview, loops: glass.loops }),
  },
  raw: { extensions: ['.bin', '.raw'], isText: false, isAnimated: true, convert: packAll },
  c: {
    extensions: ['.h', '.c', '.hpp'],
    isText: true,
    isAnimated: true,
    convert: async (glass: Animation, { firmware }: Settings): Promise<string> =>
      toCHeader(await allOf(glass), firmware),
  },
  xbm: {
    extensions: ['.xbm'],
    isText: true,
    isAnimated: false,
    convert: async (glass: Animation, { firmware }: Settings): Promise<string> =>
      toXbm(await firstOf(glass), { name: firmware.name }),
  },
  micropython: {
    extensions: ['.py'],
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

/** The levels to dither to: no more than the file can hold, or its grays would be cut off. */
export function levelsOf(flags: FileFlags, panel: Panel): 2 | 16 {
  const { packing } = flags;
  const isOneBit = formatOf(flags) === FILE_FORMATS.xbm || packing === 'page' || packing === 'row';
  if (isOneBit && flags.levels === 16) {
    throw usageError('That format holds one bit a pixel, so it cannot take --levels 16.');
  }
  return flags.levels ?? (isOneBit ? 2 : panel.levels);
}

export function settingsOf(flags: FileFlags, panel: Panel): Settings {
  const { output = '-', order, scale } = flags;
  const format = flags.packing ?? (levelsOf(flags, panel) === 2 ? 'page' : 'nibble');
  const name = flags.name ?? (output === '-' ? undefined : basename(output, extname(output)));
  return {
    preview: { scale, look: flags.look ? panel.look : undefined },
    firmware: { format, order, name },
  };
}
