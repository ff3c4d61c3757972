import { range } from './commands.js';
import type { Command, Controller, ControllerSettings } from './controller.js';
import { POINTER_FAMILY } from './page-family.js';
import { pumpAmong } from './setting-helpers.js';

const CONVERTER_ON: Command = [0xad, 0x8b];

/** The voltages that `30` to `33` choose. */
export function converterAmong(...voltages: number[]): ControllerSettings['chargePump'] {
  const choices = voltages.map(
    (volts: number, code: number) => [volts, CONVERTER_ON, [0x30 + code]] as const,
  );
  return pumpAmong(...choices, ['off', [0xad, 0x8a]]);
}

/** Sino Wealth SH1106: 132x64, monochrome, with page addressing only and no scroll engine. */
export function sh1106(): Controller {
  return {
    ...POINTER_FAMILY,
    name: 'sh1106',
    ram: { width: 132, height: 64, columnWidth: 1 },
    // `30` to `33` choose the pump's voltage.
    aliases: [...POINTER_FAMILY.aliases, range(0x30, 0x33)],
    // The DC-DC converter's switch.
    asleepOnly: [0xad],
    afterReset: [CONVERTER_ON],
    supplyWait: 100,
    startLineWrap: 'confirmed',
    settings: { chargePump: converterAmong(6.4, 7.4, 8, 9) },
  };
}
