import { centered } from '../screen/boxes.js';
import { isTwoTone } from '../screen/painter.js';
import * as is from '../screen/rules.js';
import { rigid, type Size } from '../screen/size.js';
import { elementOf, type Kind, kindOf, type View, type ViewOptions } from '../screen/view.js';

/** The size of a `spinner`. */
export interface SpinnerOptions extends ViewOptions {
  /** Its side, in pixels. Default: that of an icon. */
  readonly size?: number;
}

const DOTS: number = 8;
const STEP_MILLISECONDS: number = 100;

export const SPINNER: Kind<undefined, SpinnerOptions> = kindOf<undefined, SpinnerOptions>(
  { name: 'spinner', options: { size: is.LENGTH } },
  {
    measure({ options }, theme): Size {
      const side = rigid(options.size ?? theme.iconSize);
      return { across: side, down: side };
    },
    arrange(node): void {
      node.wakeAt((Math.floor(node.stage.time / STEP_MILLISECONDS) + 1) * STEP_MILLISECONDS);
    },
    draw({ options, stage }, painter, box): void {
      const { iconSize, accent, faint } = painter.theme;
      const side = Math.min(options.size ?? iconSize, box.width, box.height);
      const dot = Math.max(1, Math.round(side / 4.6));
      const radius = (side - dot) / 2;
      const { x, y } = centered(box, side, side);
      const step = Math.floor(stage.time / STEP_MILLISECONDS);
      // Rounded away from the centre, so that the ring is the same on every side.
      const along = (part: number): number =>
        part < 0 ? side - dot - along(-part) : Math.round(radius * (1 + part) + 1e-6);
      for (let age = 0; age < DOTS; age++) {
        const angle = (2 * Math.PI * ((step - age) % DOTS)) / DOTS;
        const [across, down] = [Math.sin(angle), -Math.cos(angle)].map(along);
        const place = { x: x + across, y: y + down, width: dot, height: dot };
        if (age < DOTS - 3) painter.fillRounded(place, accent, dot > 3 ? dot >> 1 : 0);
        else if (!isTwoTone(painter.theme))
          painter.fillRounded(place, faint, dot > 3 ? dot >> 1 : 0);
      }
    },
  },
);

/** A ring of dots that turns, for a wait of unknown length. */
export function spinner(options: SpinnerOptions = is.NO_OPTIONS): View {
  return elementOf(SPINNER, SPINNER.read(options), undefined);
}
