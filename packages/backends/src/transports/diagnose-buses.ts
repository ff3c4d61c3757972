import type { BusFinding } from './bus-finding.js';

/**
 * Lists this machine's I2C, SPI, GPIO and framebuffer devices, whether this user can use them, and
 * what to fix. It sends nothing on a bus and claims no line, so it is safe while a panel is in use.
 */
export async function diagnoseBuses(): Promise<BusFinding[]> {
  const { surveyBuses } = await import('./survey/index.js');
  return surveyBuses();
}
