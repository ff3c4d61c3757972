import type { Surface } from '@oledkit/core';
import { checkFlag, checkOrIgnore, optionChecker } from '@oledkit/core/internal';
import type { AnimationFrame } from '../animation/frame.js';
import { type Firmware, type FirmwareOptions, firmwareOf } from './firmware.js';
import { cBytes, numberLines } from './source-code.js';

/** How a C header is written. */
export interface CHeaderOptions extends FirmwareOptions {
  /**
   * Leaves the pixels in flash on an AVR or an ESP8266, where Adafruit GFX's `drawBitmap` and
   * `pgm_read_byte` look for them. False lets those chips read them as a plain array. Default true.
   */
  readonly progmem?: boolean;
}

/** Defining PROGMEM itself would clash with a board's own header, were that included later. */
const FLASH_MACRO: string = `
#ifdef __AVR__
#include <avr/pgmspace.h>
#endif
#ifndef OLEDKIT_PROGMEM
#ifdef PROGMEM
#define OLEDKIT_PROGMEM PROGMEM
#else
#define OLEDKIT_PROGMEM
#endif
#endif`;

const checkKeys: (options: object) => void = optionChecker(
  'toCHeader',
  'format order dither levels name progmem',
);

/**
 * Writes a header for C or C++ with `name_width`, `name_height` and `name_data`. An array of frames
 * gives `name_frame_count`, `name_delays` and `name_frames` in place of the data.
 */
export function toCHeader(
  source: Surface | readonly (Surface | AnimationFrame)[],
  options: CHeaderOptions,
): string {
  checkKeys(options);
  const firmware = firmwareOf(source, options);
  const progmem = checkOrIgnore(options.progmem, (value) => checkFlag('progmem', value)) ?? true;
  const { prefix, width, height, comment } = firmware;
  // In capitals, a picture called "size" or "int" would clash with C23's SIZE_WIDTH or INT_WIDTH.
  return `/* ${comment} */
#ifndef OLEDKIT_${prefix}_H
#define OLEDKIT_${prefix}_H

#include <stdint.h>${progmem ? FLASH_MACRO : ''}

#define ${prefix}_width ${width}
#define ${prefix}_height ${height}
${arraysOf(firmware, progmem ? ' OLEDKIT_PROGMEM' : '')}

#endif
`;
}

function arraysOf({ prefix, frames, delays }: Firmware, placement: string): string {
  const [first] = frames;
  if (!delays) {
    return `\nstatic const uint8_t ${prefix}_data[${first.length}]${placement} = {\n${cBytes(first, '  ')}\n};`;
  }
  const blocks = frames.map((frame: Uint8Array): string => `  {\n${cBytes(frame, '    ')}\n  },`);
  return `#define ${prefix}_frame_count ${frames.length}

/* Milliseconds, as a plain array on every chip. */
static const uint32_t ${prefix}_delays[${frames.length}] = {
${numberLines(delays, '  ')}
};

static const uint8_t ${prefix}_frames[${frames.length}][${first.length}]${placement} = {
${blocks.join('\n')}
};`;
}
