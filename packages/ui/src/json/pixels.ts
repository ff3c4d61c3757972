// A picture in JSON is packed pixels in base64, as `encode` and `oledkit render --format raw` give.
import { decode, type FrameLayout, OledError, type Surface } from '@oledkit/core';
import { fromBase64, PIXEL_FORMATS } from '@oledkit/core/internal';
import { choice, integer, type Rules, STRING } from '../screen/rules.js';

/** What `PIXELS` describes. */
export interface Pixels extends FrameLayout {
  readonly data: string;
}

const SIDE = integer(1, 4096);
const NOT_BASE64: RegExp = /[^\sA-Za-z\d+/=]/;

export const PIXELS: { readonly arguments: Rules; readonly options: Rules } = {
  arguments: { width: SIDE, height: SIDE, format: choice(...PIXEL_FORMATS), data: STRING },
  options: { order: choice('high-first', 'low-first') },
};

export function surfaceOf({ data, ...layout }: Pixels): Surface {
  if (NOT_BASE64.test(data)) throw new OledError('INVALID_ARGUMENT', 'data must be base64.');
  return decode(fromBase64(data), layout);
}
