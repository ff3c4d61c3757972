import type { AddressFinding } from './address-finding.js';
import { checkI2cBus } from './option-checks.js';

/**
 * Asks 0x3c and 0x3d on an I2C bus, given by number or path, what is there. The test writes to the
 * chip's RAM, and may leave a stray dot or two until the next picture.
 */
export async function detectPanels(bus: number | string): Promise<AddressFinding[]> {
  checkI2cBus(bus);
  const { identifyChips } = await import('./identify.js');
  return identifyChips(bus);
}
