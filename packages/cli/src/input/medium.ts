import { type DitherMethod, decode, encode, type Surface } from '@oledkit/core';
import { checkChoice } from '@oledkit/core/internal';
import { type PanelFlags, pictureSize, type Target } from '../options/panel.js';

/** What content is made for: a panel, or a file. Without a size, a picture keeps its own. */
export interface Medium {
  readonly width?: number;
  readonly height?: number;
  readonly levels: 2 | 16;
  readonly color: boolean;
}

/** The whole of a panel's surface. */
export function mediumOf(panel: Target, flags: PanelFlags): Required<Medium> {
  const levels = checkChoice('levels', flags.levels ?? panel.levels, [2, 16] as const);
  return { ...pictureSize(panel, flags), levels, color: panel.color ?? false };
}

/** A surface on the medium's exact levels. */
export function onLevels(
  surface: Surface,
  { levels, color }: Medium,
  dither: DitherMethod,
): Surface {
  const format = color ? 'rgb565' : 'byte';
  const { width, height } = surface;
  return decode(encode(surface, { format, levels, dither }), { format, width, height });
}
