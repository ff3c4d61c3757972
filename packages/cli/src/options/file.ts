import { PIXEL_FORMATS } from '@oledkit/core/internal';
import type { Command } from 'commander';
import { FILE_FORMATS } from '../output/file-formats.js';
import { choice, parseNumber } from './parsers.js';

export function addPreviewOptions(command: Command): void {
  command
    .optionsGroup('Output:')
    .option('-o, --output <file>', 'the file to write, or - for standard output')
    .option('--look', "show a PNG or GIF as glass: the panel's colour and pixel gaps")
    .option('--scale <factor>', 'enlarge a PNG or GIF (default: 1, or 6 with --look)', parseNumber);
}

export function addFileOptions(command: Command): void {
  addPreviewOptions(command);
  command
    .addOption(choice('--format <format>', 'by default from the name', Object.keys(FILE_FORMATS)))
    .addOption(
      choice('--packing <format>', 'by default page, or nibble for 16 levels', PIXEL_FORMATS),
    )
    .addOption(
      choice('--order <order>', 'the end of a packed byte that holds its first pixel', [
        'high-first',
        'low-first',
      ]),
    )
    .option('--name <identifier>', "the name in source code (default: the file's)");
}
