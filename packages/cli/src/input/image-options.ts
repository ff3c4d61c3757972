import type { Color } from '@oledkit/core';
import type { ImageOptions, ImageWarning } from '@oledkit/image';
import type { Host } from '../host.js';
import { type ContentFlags, PICTURE_FLAGS } from '../options/content.js';
import { objectTo } from '../options/idle-flags.js';
import { warn } from '../support/messages.js';
import type { Medium } from './medium.js';

/** The library's own messages name its options, where these name flags. */
const WARNINGS: Readonly<Partial<Record<ImageWarning['code'], string>>> = {
  DARK_INK:
    'The picture is dark ink on a transparent ground, so it comes out blank. ' +
    'Add --prepare auto to light it cleanly, or else --invert or --alpha-as-light.',
  NEARLY_BLANK: 'The picture comes out nearly blank. Add --prepare auto, or set a low --threshold.',
  NOT_A_PHOTO:
    'The picture is not taken for a photo, so --sharpen, --scaling and ' +
    '--auto-levels have no effect. Leave them out, or give --prepare photo.',
};

/** The options with which the flags ask for a picture to be loaded. */
export function imageOptionsOf(
  host: Host,
  flags: ContentFlags,
  medium: Medium,
): ImageOptions<Color> {
  const { prepare, dither, invert, background, inputPacking: format, inputOrder: order } = flags;
  if (flags.threshold !== undefined) objectTo(host, flags, ['dither'], 'with --threshold');
  if (prepare === 'icon' || prepare === 'pixel-art') {
    objectTo(host, flags, ['scaling', 'autoLevels', 'sharpen'], `with --prepare ${prepare}`);
  }
  if (!format) objectTo(host, flags, ['inputOrder'], 'without --input-packing');
  const { width, height, color } = medium;
  // An export in sRGB has other steps than glass, so the picture keeps every light until then.
  const levels = flags.steps === 'srgb' ? 256 : medium.levels;
  return {
    ...Object.fromEntries(PICTURE_FLAGS.map((name: keyof ContentFlags) => [name, flags[name]])),
    ...(prepare && { levels, dither }),
    ...(format && { packing: { format, order } }),
    width,
    height,
    color,
    invert,
    background,
    onWarning: ({ code, message }: ImageWarning): void => warn(host, WARNINGS[code] ?? message),
  };
}
