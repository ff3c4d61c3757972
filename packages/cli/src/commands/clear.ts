import type { Command } from 'commander';
import type { Host } from '../host.js';
import { addModuleOptions, addPanelNameOption, targetOf } from '../options/panel.js';
import { addBusOption, openLiveDisplay, type TransportFlags } from '../output/live-display.js';
import { addExamples } from '../support/examples.js';

async function darken(host: Host, flags: TransportFlags, off: boolean): Promise<void> {
  // Opening wipes the panel's memory, so the old picture cannot come back with the next program.
  const display = await openLiveDisplay(host, flags, { panel: await targetOf(flags) });
  await display.close({ off });
}

function addDarkening(
  program: Command,
  host: Host,
  name: 'clear' | 'off',
  description: string,
): void {
  const command = program
    .command(name)
    .description(description)
    .action((flags: TransportFlags) => darken(host, flags, name === 'off'));
  addBusOption(command);
  addPanelNameOption(command);
  addModuleOptions(command);
  addExamples(command, [
    `oledkit ${name} --panel ssd1306-128x64 --transport i2c:1`,
    `ExecStopPost=/usr/local/bin/oledkit ${name} -p ssd1306-128x64 -t i2c:1`,
  ]);
}

/** Adds `oledkit clear`. */
export function addClear(program: Command, host: Host): void {
  addDarkening(program, host, 'clear', 'make every pixel dark, and leave the panel on');
}

/** Adds `oledkit off`. */
export function addOff(program: Command, host: Host): void {
  addDarkening(program, host, 'off', 'clear the panel and switch it off, as when a service stops');
}
