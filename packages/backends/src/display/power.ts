// The order and the waits of switching a panel on and off.
import { OledError } from '@oledkit/core';
import { pause } from '../pause.js';
import type { Transport } from '../transports/transport.js';
import type { CheckedOptions } from './options.js';
import { failureOf } from './outcome.js';

/** Milliseconds for the glass's supply to fall before the logic's may. Every datasheet asks 100 or less. */
const DISCHARGE_TIME: number = 100;

/** Runs one of a transport's steps. Its own `OledError` passes as it is. */
export async function attempt(what: string, step: () => void | Promise<void>): Promise<void> {
  try {
    await step();
  } catch (cause) {
    throw cause instanceof OledError ? cause : failureOf(what, cause);
  }
}

async function switchSupply({ supply }: CheckedOptions, on: boolean): Promise<void> {
  try {
    await supply?.(on);
  } catch (cause) {
    throw failureOf(
      `The supply hook failed to switch ${on ? 'on' : 'off'}`,
      cause,
      'CALLBACK_FAILED',
    );
  }
}

/** The reset comes first, so that the glass never has its supply while the chip is in no known state. */
export async function powerUp(options: CheckedOptions, transport: Transport): Promise<void> {
  if (!options.keep) await attempt('Resetting the panel failed', () => transport.reset?.());
  await switchSupply(options, true);
  const { supplyWait } = options.panel.controller;
  if (options.supply && supplyWait) await pause(supplyWait);
}

/** For after the display has been put to sleep. */
export async function powerDown(options: CheckedOptions): Promise<void> {
  await switchSupply(options, false);
  await pause(DISCHARGE_TIME);
}
