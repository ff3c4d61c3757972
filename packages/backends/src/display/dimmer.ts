import { brightnessCommands, contrastAt } from '../controllers/brightness.js';
import { setContrast, setPower } from './controls.js';
import type { IdleTimer } from './idle-timer.js';
import type { PanelState } from './panel-state.js';

/** A wanted state, and what it became under the idle timer's flags. */
interface Dimmed {
  readonly wanted: PanelState;
  readonly isDimmed: boolean;
  readonly isAsleep: boolean;
  readonly shown: PanelState;
}

/**
 * Lays the brightness and the `idle` option over the wanted state, at the moment when a batch is
 * built. The program's own settings stay underneath, so they return when the dimming ends, and
 * activity that comes while the bus is busy leaves nothing stale in the queue.
 */
export class Dimmer {
  readonly #idle: IdleTimer | undefined;
  /** The last result. Getting the same object again tells the reconciler that nothing is new. */
  #last: Dimmed | undefined;

  constructor(idle: IdleTimer | undefined) {
    this.#idle = idle;
  }

  notePictureChange(): void {
    if (this.#idle?.options.wakeOnChange) this.#idle.noteActivity();
  }

  applyTo(wanted: PanelState): PanelState {
    const isDimmed = this.#idle?.isDimmed ?? false;
    const isAsleep = this.#idle?.isAsleep ?? false;
    if (wanted.brightness === undefined && !isDimmed && !isAsleep) return wanted;
    const last = this.#last;
    if (last?.wanted === wanted && last.isDimmed === isDimmed && last.isAsleep === isAsleep) {
      return last.shown;
    }
    const lit = isDimmed ? this.#dimmed(wanted) : withBrightness(wanted, wanted.brightness);
    const shown = isAsleep ? setPower(lit, false) : lit;
    this.#last = { wanted, isDimmed, isAsleep, shown };
    return shown;
  }

  /** Glass that is dimmer already stays as it is. */
  #dimmed(wanted: PanelState): PanelState {
    const { dimBrightness, dimContrast } = (this.#idle as IdleTimer).options;
    const { panel, brightness, contrast } = wanted;
    if (dimBrightness === undefined) {
      const state = withBrightness(wanted, brightness);
      return (state.contrast ?? 0) > dimContrast ? setContrast(state, dimContrast) : state;
    }
    if (brightness !== undefined)
      return withBrightness(wanted, Math.min(brightness, dimBrightness));
    if (contrast === undefined) return wanted;
    const isLower = dimBrightness === 0 || contrastAt(panel, dimBrightness) <= contrast;
    return isLower ? withBrightness(wanted, dimBrightness) : wanted;
  }
}

/** At 0 the glass is switched off. Its registers are set to their dimmest, so that it does not flash. */
function withBrightness(state: PanelState, brightness: number | undefined): PanelState {
  if (brightness === undefined) return state;
  const { panel, registers } = state;
  const drive = brightnessCommands(panel, brightness, (opcode: number) => registers.get(opcode));
  const lit = setContrast(
    { ...state, registers: registers.with(drive) },
    contrastAt(panel, brightness),
  );
  return brightness > 0 ? lit : setPower(lit, false);
}
