import { getPanel } from '@oledkit/backends';
import { expect, test } from 'vitest';
import { hexOf, openEmulated, PANELS } from '../support/glass.js';
import { SOURCE_SETUPS } from './source-setups.js';

const commandsIn = (text = '') => (text ? text.split(', ') : []);
const isSwitch = ([opcode]) => [0x2e, 0xae, 0xfd].includes(opcode);

test.each(PANELS)("%s: the set-up is its source's, and it reaches the chip", async (name) => {
  const [source, ...lists] = SOURCE_SETUPS[name];
  const [listed, leftOut, added] = [0, 1, 2].map((at) => commandsIn(lists[at]));
  const { setup, chips, controller } = getPanel(name);
  const ours = [...setup, ...chips.flatMap((chip) => chip.setup)].filter((one) => !isSwitch(one));
  const wanted = [...listed.filter((command) => !leftOut.includes(command)), ...added];
  expect(ours.map(hexOf).sort(), source).toEqual(wanted.sort());

  const { emulator } = await openEmulated(name, { levels: 2 });
  // The driver picks the addressing mode, and moves the pointer.
  const isDrivers = ([opcode]) => opcode <= 0x20 && controller.addressing === 'window';
  for (const [index, chip] of chips.entries()) {
    for (const [opcode, ...values] of [...setup, ...chip.setup]) {
      // A chip skips what is meant for a substitute, and reads its argument as another command.
      if (
        isSwitch([opcode]) ||
        isDrivers([opcode]) ||
        emulator.register(opcode, index)?.length === 0
      )
        continue;
      expect(hexOf([opcode, ...emulator.register(opcode, index)])).toBe(hexOf([opcode, ...values]));
    }
  }
});
