import { readFileSync } from 'node:fs';
import { Emulator } from '@oledkit/backends';
import { expect, test } from 'vitest';
import { describeWithReference, referencePath } from '../../../../test/support/reference.js';
import { hexOf, openEmulated } from '../support/glass.js';

const read = (file) => JSON.parse(readFileSync(referencePath('captures-more', file), 'utf8'));

/** All but addresses and switches. */
const isSetup = (opcode) => opcode > 0x22 && ![0x2e, 0x5c, 0x75, 0xae, 0xb0, 0xfd].includes(opcode);

describeWithReference('the set-ups that come from recorded drivers', () => {
  test.each([
    ['luma-ssd1363-256x128.json', ['C1 7F']],
    ['lyons-ch1115-128x64.json', []],
    ['sparkfun-ssd1357-64x64.json', ['B8']],
    ['u8g2-sh1106-72x40.json', []],
    ['u8g2-sh1107-80x128.json', []],
    ['u8g2-sh1108-128x160.json', []],
    ['u8g2-sh1122-256x64.json', []],
    ['u8g2-ssd1312-128x32.json', []],
    ['u8g2-ssd1312-128x64.json', []],
    ['waveshare-ssd1357-64x128.json', []],
  ])('%s differs only in %j', async (file, wanted) => {
    const { controller, width, height, frames } = read(file);
    const { emulator } = await openEmulated(`${controller}-${width}x${height}`);
    const theirs = new Emulator(emulator.panel, { strict: false });
    theirs.write(
      frames[0].writes.map(({ dc, hex }) => ({ chip: 0, dc, bytes: Buffer.from(hex, 'hex') })),
    );
    const differing = [...Array(256).keys()]
      .filter((opcode) => isSetup(opcode) && theirs.register(opcode))
      .filter((opcode) => String(theirs.register(opcode)) !== String(emulator.register(opcode)))
      .map((opcode) => hexOf([opcode, ...theirs.register(opcode)]));
    expect(differing).toEqual(wanted.map((start) => expect.stringMatching(`^${start}`)));
  });
});
