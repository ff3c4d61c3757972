import type { Surface } from '@oledkit/core';
import { optionChecker } from '@oledkit/core/internal';
import type { AnimationFrame } from '../animation/frame.js';
import { type Firmware, type FirmwareOptions, firmwareOf } from './firmware.js';
import { numberLines, pythonBytes } from './source-code.js';

const checkKeys: (options: object) => void = optionChecker(
  'toMicroPython',
  'format order dither levels name steps',
  { tolerated: 'progmem words' },
);

/**
 * Writes a MicroPython module with `name_width`, `name_height` and `name_data`. An array of frames
 * gives `name_delays` and `name_frames` in place of the data.
 */
export function toMicroPython(
  source: Surface | readonly (Surface | AnimationFrame)[],
  options: FirmwareOptions,
): string {
  checkKeys(options);
  const firmware = firmwareOf(source, options);
  const { prefix, width, height, comment } = firmware;
  return `# ${comment}${adviceOf(options)}
${prefix}_width = ${width}
${prefix}_height = ${height}
${constantsOf(firmware)}
`;
}

/** Bytes rather than a bytearray, so that a frozen module keeps them in flash. */
function constantsOf({ prefix, frames, delays }: Firmware): string {
  const blocks = frames.map(pythonBytes);
  if (!delays) return `${prefix}_data = (\n${blocks[0]}\n)`;
  return `# Milliseconds.
${prefix}_delays = (
${numberLines(delays, '    ')}
)
${prefix}_frames = (
${blocks.join(',\n\n')},
)`;
}

function adviceOf(options: FirmwareOptions): string {
  const mode = framebufMode(options);
  const advice = mode ? `\n# The matching frame buffer format is framebuf.${mode}.` : '';
  if (options.format !== 'rgb565' || options.order !== 'low-first') return advice;
  // framebuf keeps a pixel in the processor's byte order, but only copies it when it blits.
  return `${advice}\n# Most drivers send their buffer as it is, and need the high byte first instead.`;
}

/** MicroPython's HLSB has the left pixel in bit 7, and its HMSB in bit 0. */
function framebufMode({ format, order }: FirmwareOptions): string | undefined {
  if (format === 'page' && order !== 'high-first') return 'MONO_VLSB';
  if (format === 'row') return order === 'low-first' ? 'MONO_HMSB' : 'MONO_HLSB';
  if (format === 'nibble' && order !== 'low-first') return 'GS4_HMSB';
  if (format === 'rgb565') return 'RGB565';
  return format === 'byte' ? 'GS8' : undefined;
}
