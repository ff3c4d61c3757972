import { OledError } from '@oledkit/core';
import { encode } from 'uqr';
import { drawIcon } from '../icons/draw-icon.js';
import { centered } from '../screen/boxes.js';
import * as is from '../screen/rules.js';
import { fillRuns, type Runs, runsOf } from '../screen/runs.js';
import { growing, type Size } from '../screen/size.js';
import { elementOf, type Kind, kindOf, type View, type ViewOptions } from '../screen/view.js';

interface Code {
  /** In modules, without the quiet zone. */
  readonly side: number;
  /** The dark modules. */
  readonly runs: Runs;
}

/** The capacity of the largest code, version 40, at the lowest error correction. */
const MOST_BYTES: number = 2953;
/** In modules. The standard asks for four; the dark glass round a smaller one does no harm. */
const WIDEST_QUIET_ZONE: number = 4;
const MOST_KEPT_CODES: number = 16;

/** Encoding takes a millisecond or more, and a screen is described anew for each frame. */
const codes: Map<string, Code> = new Map();

function codeOf(content: string): Code {
  let code = codes.get(content);
  if (code === undefined) {
    if (new TextEncoder().encode(content).length > MOST_BYTES) {
      throw new OledError(
        'TOO_LARGE',
        `A QR code holds at most ${MOST_BYTES} bytes. Shorten the text.`,
      );
    }
    const { size, data } = encode(content, { border: 0, boostEcc: true });
    code = { side: size, runs: runsOf(size, (x: number, y: number): boolean => data[y][x]) };
    if (codes.size === MOST_KEPT_CODES) codes.clear();
    codes.set(content, code);
  }
  return code;
}

/** The pixels of one module. A quiet zone of one module is the least that reads. */
function scaleIn(room: number, { side }: Code): number {
  return Math.floor(room / (side + 2));
}

/** The side of the light ground, with a quiet zone of one width all round. */
function groundIn(room: number, code: Code): number {
  const scale = scaleIn(room, code);
  const most = Math.min(room, scale * (code.side + 2 * WIDEST_QUIET_ZONE));
  return most - ((most - scale * code.side) & 1);
}

export const QR: Kind<Code> = kindOf<Code>(
  { name: 'qr', arguments: { value: is.STRING } },
  {
    measure({ value: code }): Size {
      const side = growing(code.side + 2);
      return { across: side, down: side, widthAt: (height: number) => groundIn(height, code) };
    },
    draw({ value: code, theme }, painter, box): void {
      const room = Math.min(box.width, box.height);
      const scale = scaleIn(room, code);
      if (scale === 0) {
        drawIcon(painter, box, 'warning', theme.iconSize, theme.warning);
        return;
      }
      const ground = centered(box, groundIn(room, code), groundIn(room, code));
      const { x, y } = centered(ground, scale * code.side, scale * code.side);
      // Whatever the theme: many readers take only dark modules on a light ground.
      painter.fillRounded(ground, 255, 0);
      fillRuns(painter, code.runs, x, y, scale, 0);
    },
  },
);

/** A QR code, dark on light and as large as fits. A box too small for it shows a warning sign. */
export function qr(content: string, options: ViewOptions = is.NO_OPTIONS): View {
  return elementOf(
    QR,
    QR.read(options),
    codeOf(is.STRING.check('text', content as never) as string),
  );
}
