import type { OledError } from '@oledkit/core';
import { checkNumber } from '@oledkit/core/internal';
import type { Display } from '../display/display.js';
import { checkOptions, checkRetries, type DisplayOptions } from '../display/options.js';
import { asOledError } from '../display/outcome.js';
import { PanelDisplay } from '../display/panel-display.js';
import { attempt } from '../display/power.js';
import type { Cost } from '../transports/cost.js';
import type { Transport } from '../transports/transport.js';
import { resolveTransport } from './resolve-transport.js';

const MOST_COST: number = 1e12;

/** An I2C write opens with an address byte and a control byte. */
function costOf({ cost = { perByte: 1, perWrite: 2 } }: Transport): Cost {
  return {
    perByte: checkNumber("The transport's cost.perByte", cost?.perByte, 0, MOST_COST),
    perWrite: checkNumber("The transport's cost.perWrite", cost.perWrite, 0, MOST_COST),
  };
}

/**
 * Opens the transport, sets the panel up, clears it and switches it on. It does not wait out the
 * 100 to 200 ms that the glass takes to light. If it fails, nothing is left open.
 */
export async function openDisplay(options: DisplayOptions): Promise<Display> {
  const checked = checkOptions(options);
  const { panel, exclusive, keep, supply } = checked;
  const transport = resolveTransport(options.transport);
  let display: PanelDisplay | undefined;
  const onLost = (error: OledError): void => display?.noteLoss(error);
  await attempt('Opening the transport failed', () =>
    transport.open?.(panel, { exclusive, onLost }),
  );
  try {
    const retries = checked.retries ?? checkRetries("The transport's retries", transport.retries);
    display = await PanelDisplay.open(checked, transport, costOf(transport), retries ?? 0);
    return display;
  } catch (error) {
    // The first failure is the one to tell.
    const undo = async (step: () => unknown): Promise<unknown> => step();
    if (!keep) await Promise.allSettled([undo(() => supply?.(false))]);
    await Promise.allSettled([undo(() => transport.close?.())]);
    throw asOledError(error);
  }
}
