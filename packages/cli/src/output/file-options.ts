import { PIXEL_FORMATS } from '@oledkit/core/internal';
import type { Command } from 'commander';
import { choice, parseNumber } from '../options/parsers.js';
import { FILE_FORMATS } from './file-formats.js';

export function addPreviewOptions(command: Command): void {
  command
    .optionsGroup('Output:')
    .option('-o, --output <file>', 'the file to write, or - for standard output')
    .option('--look', "show a PNG or GIF as glass: the panel's colour and pixel gaps")
    .option('--scale <factor>', 'enlarge a PNG or GIF (default: 1, or 6 with --look)', parseNumber);
}

/** Adds the flags for the layout of packed bytes. */
export function addPackingOptions(command: Command, description: string): void {
  command
    .addOption(choice('--packing <format>', description, PIXEL_FORMATS))
    .addOption(
      choice('--order <order>', 'the end of a packed byte that holds its first pixel', [
        'high-first',
        'low-first',
      ]),
    );
}

/** Adds the flags for every kind of file. */
export function addFileOptions(command: Command): void {
  addPreviewOptions(command);
  command.addOption(
    choice('--format <format>', 'by default from the name', Object.keys(FILE_FORMATS)),
  );
  addPackingOptions(command, 'by default page, nibble for 16 levels, or rgb565 for colour');
  command
    .option('--words', "write RGB565 as uint16_t, as Adafruit GFX's drawRGBBitmap takes it")
    .addOption(
      choice('--steps <curve>', 'of RGB565: linear (the default) for an OLED, or srgb for a TFT', [
        'linear',
        'srgb',
      ]),
    )
    .option('--name <identifier>', "the name in source code (default: the file's)")
    .option('--progmem', "leave a C header's pixels in flash on an AVR or ESP8266 (the default)")
    .option('--no-progmem', 'make them a plain array there too');
}
