import type { Surface } from '@oledkit/core';
import { checkFlag, checkOrIgnore, optionChecker } from '@oledkit/core/internal';
import type { AnimationFrame } from '../animation/frame.js';
import { checkOptions } from '../checks.js';
import { colorOption, type Firmware, type FirmwareOptions, firmwareOf } from './firmware.js';
import { cBytes, cWords, numberLines } from './source-code.js';

/** How a C header is written. */
export interface CHeaderOptions extends FirmwareOptions {
  /**
   * Leaves the pixels in flash on an AVR or an ESP8266, where Adafruit GFX's `drawBitmap` and
   * `pgm_read_byte` look for them. False lets those chips read them as a plain array. Default true.
   */
  readonly progmem?: boolean;
  /**
   * For `rgb565`: writes one `uint16_t` for each pixel, as Adafruit GFX's `drawRGBBitmap` takes
   * them. Default false, which writes two bytes in the given `order`.
   */
  readonly words?: boolean;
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
  'format order dither levels name progmem steps words',
);

/**
 * Writes a header for C or C++ with `name_width`, `name_height` and `name_data`. An array of frames
 * gives `name_frame_count`, `name_delays` and `name_frames` in place of the data.
 */
export function toCHeader(
  source: Surface | readonly (Surface | AnimationFrame)[],
  options: CHeaderOptions,
): string {
  checkOptions(options);
  checkKeys(options);
  const words = colorOption('words', options.words, [true, false], options) ?? false;
  const firmware = firmwareOf(source, options, words);
  const progmem = checkOrIgnore(options.progmem, (value) => checkFlag('progmem', value)) ?? true;
  const { prefix, width, height, comment } = firmware;
  // In capitals, a picture called "size" or "int" would clash with C23's SIZE_WIDTH or INT_WIDTH.
  return `/* ${comment} */
#ifndef OLEDKIT_${prefix}_H
#define OLEDKIT_${prefix}_H

#include <stdint.h>${progmem ? FLASH_MACRO : ''}

#define ${prefix}_width ${width}
#define ${prefix}_height ${height}
${arraysOf(firmware, words, progmem ? ' OLEDKIT_PROGMEM' : '')}

#endif
`;
}

function arraysOf({ prefix, frames, delays }: Firmware, words: boolean, placement: string): string {
  const [first] = frames;
  const [type, length, spell] = words
    ? ['uint16_t', first.length / 2, cWords]
    : ['uint8_t', first.length, cBytes];
  if (!delays) {
    return `\nstatic const ${type} ${prefix}_data[${length}]${placement} = {\n${spell(first, '  ')}\n};`;
  }
  const blocks = frames.map((frame: Uint8Array): string => `  {\n${spell(frame, '    ')}\n  },`);
  return `#define ${prefix}_frame_count ${frames.length}

/* Milliseconds, as a plain array on every chip. */
static const uint32_t ${prefix}_delays[${frames.length}] = {
${numberLines(delays, '  ')}
};

static const ${type} ${prefix}_frames[${frames.length}][${length}]${placement} = {
${blocks.join('\n')}
};`;
}
