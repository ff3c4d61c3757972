import type { Controller } from './controller.js';
import { sh1106 } from './sh1106.js';

/** Chip Wealth CH1116: driven as an SH1106, in whose place it is sold. */
export function ch1116(): Controller {
  return { ...sh1106(), name: 'ch1116', startLineWrap: 'likely' };
}
