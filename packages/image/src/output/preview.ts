import { lightToSrgb, OledError, type PanelLook, type Surface } from '@oledkit/core';
import { checkInteger, checkNumber, invalid } from '@oledkit/core/internal';
import { type Band, type Cell, cellOf, glassShades, twoColorPlanes } from './glass.js';

/** How a surface is drawn in a PNG or a GIF. */
export interface PreviewOptions {
  /** File pixels for each surface pixel, across and down, 1 to 64. Default 1, or 6 with a look. */
  readonly scale?: number;
  /** Tints a gray surface and, from a scale of 3, shows the pixel gaps and glow. Default none. */
  readonly look?: PanelLook;
}

/** Checked preview options. A shade is an sRGB-encoded brightness, and indexes the palette. */
export interface PreviewStyle {
  readonly scale: number;
  /** Red, green and blue for each of the 256 shades. */
  readonly palette: Uint8Array;
  /** Absent when each pixel is a plain square. */
  readonly cell?: Cell;
  /** The second colour of two-colour glass. */
  readonly band?: Band;
}

/** The smallest scale at which a usual gap, about a tenth of the pitch, shows as a dark line. */
const LOOK_SCALE: number = 6;
/** Below this, a gap would take half of each pixel and read as stripes. */
const SMALLEST_SCALE_WITH_GAPS: number = 3;
const MOST_PIXELS: number = 100_000_000;
const SHADES: Uint8Array = new Uint8Array(256).map((_: number, light: number) =>
  lightToSrgb(light),
);

export function previewStyle(options: PreviewOptions): PreviewStyle {
  const { look } = options;
  const scale = checkInteger('scale', options.scale ?? (look ? LOOK_SCALE : 1), 1, 64);
  const color = look === undefined ? [255, 255, 255] : colorOf('look.color', look?.color);
  const litShare = look === undefined ? 1 : litShareOf(look);
  return {
    scale,
    // sRGB is close to a power law, so scaling the encoded colour scales its light and keeps its hue.
    palette: Uint8Array.from({ length: 3 * 256 }, (_: unknown, index: number): number =>
      Math.round((color[index % 3] * Math.floor(index / 3)) / 255),
    ),
    cell: look && scale >= SMALLEST_SCALE_WITH_GAPS ? cellOf(scale, litShare) : undefined,
    band: look?.band && {
      firstRow: scale * checkInteger('look.band.y', look.band.y, 0, MOST_PIXELS),
      rows: scale * checkInteger('look.band.height', look.band.height, 1, MOST_PIXELS),
      color: colorOf('look.band.color', look.band.color),
    },
  };
}

function colorOf(name: string, color: string): number[] {
  const channels = /^#([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i.exec(color);
  if (!channels) throw invalid(name, 'a colour such as "#40c8ff"', color);
  return channels.slice(1).map((hex: string): number => Number.parseInt(hex, 16));
}

function litShareOf(look: PanelLook): number {
  const pitch = checkNumber('look.pixelPitch', look.pixelPitch, 0.001, 1000);
  return checkNumber('look.pixelSize', look.pixelSize, 0.001, pitch) / pitch;
}

/** One shade for each file pixel, row by row: in one plane, or in red, green and blue ones. */
export function previewShades(source: Surface, style: PreviewStyle): Uint8Array[] {
  const { scale, cell, band, palette } = style;
  const width = source.width * scale;
  const height = source.height * scale;
  if (width * height > MOST_PIXELS) {
    throw new OledError(
      'TOO_LARGE',
      `A preview of ${width}x${height} is past the limit of ${MOST_PIXELS / 1e6} megapixels. ` +
        'Use a smaller scale.',
    );
  }
  const count = source.width * source.height;
  const planes = Array.from(
    { length: source.color ? 3 : 1 },
    (_: unknown, plane: number): Uint8Array => {
      const lights = source.pixels.subarray(plane * count, (plane + 1) * count);
      const encoded = lights.map((light: number): number => SHADES[light]);
      return cell
        ? glassShades(encoded, source.width, cell)
        : enlarged(encoded, source.width, scale);
    },
  );
  if (!band || source.color) return planes;
  return twoColorPlanes(planes[0], width, [...palette.subarray(-3)], band);
}

function enlarged(pixels: Uint8Array, width: number, scale: number): Uint8Array {
  const shades = new Uint8Array(pixels.length * scale ** 2);
  for (let y = 0, next = 0; next < shades.length; y++) {
    const rowStart = Math.floor(y / scale) * width;
    for (let x = 0; x < width * scale; x++)
      shades[next++] = pixels[rowStart + Math.floor(x / scale)];
  }
  return shades;
}
