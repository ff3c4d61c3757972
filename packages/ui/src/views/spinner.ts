import type { Region } from '@oledkit/core';
import { centered, type Frame } from '../screen/frame.js';
import {
  checkLength,
  checkOptions,
  Element,
  type Kind,
  kindOf,
  rigid,
  type Size,
  type View,
  type ViewOptions,
} from '../screen/view.js';

/** The size of a `spinner`. */
export interface SpinnerOptions extends ViewOptions {
  /** Its side, in pixels. Default: that of an icon. */
  readonly size?: number;
}

const SPINNER: Kind = kindOf('spinner', 'size');
const DOTS: number = 8;
const STEP_MILLISECONDS: number = 100;

/** A ring of dots that turns, for a wait of unknown length. */
export function spinner(options: SpinnerOptions = {}): View {
  checkOptions(SPINNER, options);
  const size = checkLength('size', options.size);
  return new Element(SPINNER, options, {
    measure({ theme }: Frame): Size {
      const side = rigid(size ?? theme.iconSize);
      return { across: side, down: side };
    },
    draw(frame: Frame, box: Region): void {
      const { iconSize, accent, faint } = frame.theme;
      const side = Math.min(size ?? iconSize, box.width, box.height);
      const dot = Math.max(1, Math.round(side / 4.6));
      const radius = (side - dot) / 2;
      const { x, y } = centered(box, side, side);
      const step = Math.floor(frame.time / STEP_MILLISECONDS);
      frame.changesAt((step + 1) * STEP_MILLISECONDS);
      // Rounded away from the centre, so that the ring is the same on every side.
      const along = (part: number): number =>
        part < 0 ? side - dot - along(-part) : Math.round(radius * (1 + part) + 1e-6);
      for (let age = 0; age < DOTS; age++) {
        const angle = (2 * Math.PI * ((step - age) % DOTS)) / DOTS;
        const [across, down] = [Math.sin(angle), -Math.cos(angle)].map(along);
        const place = { x: x + across, y: y + down, width: dot, height: dot };
        if (age < DOTS - 3) frame.fillRounded(place, accent, dot > 3 ? dot >> 1 : 0);
        else if (!frame.isTwoTone) frame.fillRounded(place, faint, dot > 3 ? dot >> 1 : 0);
      }
    },
  });
}
