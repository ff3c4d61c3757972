import type { Surface } from '@oledkit/core';
import type { AnimationFrame } from '../animation/frame.js';
import { type Firmware, type FirmwareOptions, firmwareOf } from './firmware.js';
import { cBytes, numberLines } from './source-code.js';

/**
 * Writes a header for C or C++ with `name_width`, `name_height` and `name_data`. An array of frames
 * gives `name_frame_count`, `name_delays` and `name_frames` in place of the data.
 */
export function toCHeader(
  source: Surface | readonly (Surface | AnimationFrame)[],
  options: FirmwareOptions,
): string {
  const firmware = firmwareOf(source, options);
  const { prefix, width, height, layout } = firmware;
  // In capitals, a picture called "size" or "int" would clash with C23's SIZE_WIDTH or INT_WIDTH.
  return `/* Made by oledkit. Zero is dark; ${layout}. */
#ifndef OLEDKIT_${prefix}_H
#define OLEDKIT_${prefix}_H

#include <stdint.h>

#define ${prefix}_width ${width}
#define ${prefix}_height ${height}
${arraysOf(firmware)}

#endif
`;
}

function arraysOf({ prefix, frames, delays }: Firmware): string {
  const [first] = frames;
  if (!delays) {
    return `\nstatic const uint8_t ${prefix}_data[${first.length}] = {\n${cBytes(first, '  ')}\n};`;
  }
  const blocks = frames.map((frame: Uint8Array): string => `  {\n${cBytes(frame, '    ')}\n  },`);
  return `#define ${prefix}_frame_count ${frames.length}

/* Milliseconds. */
static const uint32_t ${prefix}_delays[${frames.length}] = {
${numberLines(delays, '  ')}
};

static const uint8_t ${prefix}_frames[${frames.length}][${first.length}] = {
${blocks.join('\n')}
};`;
}
