import { OledError, type Region } from '@oledkit/core';
import { invalid } from '@oledkit/core/internal';
import { encode } from 'uqr';
import { drawIcon } from '../icons/draw-icon.js';
import { centered, type Frame } from '../screen/frame.js';
import { fillRuns, type Runs, runsOf } from '../screen/runs.js';
import {
  checkOptions,
  Element,
  growing,
  type Kind,
  kindOf,
  type Size,
  type View,
  type ViewOptions,
} from '../screen/view.js';

interface Code {
  /** In modules, without the quiet zone. */
  readonly side: number;
  /** The dark modules. */
  readonly runs: Runs;
}

const QR: Kind = kindOf('qr');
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

/** A QR code, dark on light and as large as fits. A box too small for it shows a warning sign. */
export function qr(content: string, options: ViewOptions = {}): View {
  checkOptions(QR, options);
  if (typeof content !== 'string') throw invalid('text', 'a string', content);
  const { side, runs } = codeOf(content);
  const least = side + 2;
  const scaleIn = (room: number): number => Math.floor(room / least);
  const sideIn = (room: number): number => {
    const most = Math.min(room, scaleIn(room) * (side + 2 * WIDEST_QUIET_ZONE));
    return most - ((most - scaleIn(room) * side) & 1);
  };
  return new Element(QR, options, {
    measure: (): Size => ({ across: growing(least), down: growing(least), widthAt: sideIn }),
    draw(frame: Frame, box: Region): void {
      const room = Math.min(box.width, box.height);
      const scale = scaleIn(room);
      const { iconSize, warning } = frame.theme;
      if (scale === 0) {
        drawIcon(frame, box, 'warning', iconSize, warning);
        return;
      }
      const ground = centered(box, sideIn(room), sideIn(room));
      const { x, y } = centered(ground, scale * side, scale * side);
      // Whatever the theme: many readers take only dark modules on a light ground.
      frame.fillRounded(ground, 255, 0);
      fillRuns(frame, runs, x, y, scale, 0);
    },
  });
}
