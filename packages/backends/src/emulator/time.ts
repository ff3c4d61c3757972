// What a chip does by itself as its frames go by.
import type { Chip } from './chip.js';
import type { ChipState } from './chip-state.js';

/** The datasheets give the time of a fade's step, but not how many there are. */
const ASSUMED_FADE_STEPS: number = 16;

export function advanceChip({ model, state, ram }: Chip, milliseconds: number): void {
  // A sleeping chip's oscillator is stopped.
  if (!state.on) return;
  const frames = (model.frameRate(state) * milliseconds) / state.divider / 1000;
  state.fadeFrames += frames;
  if (!state.scrolling || !state.scrollSetup) return;
  const { columns, rows, columnsPerStep, rowsPerStep, framesPerStep } = state.scrollSetup;
  const steps = Math.floor((state.scrollFrames + frames) / framesPerStep);
  state.scrollFrames = (state.scrollFrames + frames) % framesPerStep;
  ram.rotate(columns, rows, steps * columnsPerStep);
  state.scrolledRows =
    (state.scrolledRows + steps * rowsPerStep) % Math.max(1, state.scrollArea[1]);
}

/** The share of its contrast that a fade or a blink leaves a chip. */
export function fadeShare({ fade, fadeFrames }: ChipState): number {
  if (!fade) return 1;
  const progress = Math.floor(fadeFrames / fade.framesPerStep) / ASSUMED_FADE_STEPS;
  if (fade.mode === 'blink') return Math.abs(1 - (progress % 2));
  return fade.mode === 'in' ? Math.min(1, progress) : Math.max(0, 1 - progress);
}
