// Other libraries for 1-bit panels take 1 for "on", but here a light of 1 is nearly dark. So on a
// crisp surface it gets a warning, unless it is a step of a fade.
import { warnOnce } from '../support/warnings.js';

/** In milliseconds: how long a fade up from dark has to reach a light above 1. */
const PATIENCE: number = 1000;

export function warnOfLightOne(): void {
  warnOnce('A light of 1 is nearly dark, as lights run from 0 to 255. Write 255 for a lit pixel.');
}

/** Watches the lights that a program draws with on crisp surfaces. */
class LightWatch {
  #hasSeenDark: boolean = false;
  #hasSeenGray: boolean = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** `light` is below 255. `mayFade` says that a 1 is a likely step of a fade, whatever came before. */
  note(light: number, mayFade: boolean = this.#hasSeenDark): void {
    if (this.#hasSeenGray) return;
    if (light < 1) {
      this.#hasSeenDark = true;
    } else if (light > 1) {
      this.#hasSeenGray = true;
      clearTimeout(this.#timer);
    } else if (mayFade) {
      this.#timer ??= setTimeout(warnOfLightOne, PATIENCE);
      // A warning must not keep a program running. In a browser, a timer is only a number.
      this.#timer.unref?.();
    } else {
      warnOfLightOne();
    }
  }
}

export const lightWatch: LightWatch = new LightWatch();
