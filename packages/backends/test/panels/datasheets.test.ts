import { readdirSync, readFileSync } from 'node:fs';
import { chipSettings, Emulator } from '@oledkit/backends';
import { expect, test } from 'vitest';
import { describeWithReference, referencePath } from '../../../../test/support/reference.js';
import { hexOf, openEmulated } from '../support/glass.js';

/** A datasheet's set-up listings, each from its first byte to its "display on", as writes. */
function listingsOf(number) {
  const file = readdirSync(referencePath('datasheets')).find((name) => name.startsWith(number));
  const text = readFileSync(referencePath('datasheets', file), 'utf8');
  const listings = [[]];
  for (const [, call, byte] of text.matchAll(
    /^\s*(write_command|write_data|comm_out)\((0x\w\w)\)/gim,
  )) {
    listings
      .at(-1)
      .push({ chip: 0, dc: /data/i.test(call) ? 1 : 0, bytes: Uint8Array.of(Number(byte)) });
    if (Number(byte) === 0xaf && listings.at(-1).at(-2).bytes[0] !== 0x81) listings.push([]);
  }
  return listings;
}

/** The listing's commands that our traffic leaves out or gives other arguments. */
function differences(listing, ours, chip = 0) {
  const theirs = new Emulator(ours.panel);
  theirs.write(listing);
  const spell = (opcode, values) => (values ? hexOf([opcode, ...values]) : 'nothing');
  const opcodes = new Set(listing.filter(({ dc }) => dc === 0).map(({ bytes }) => bytes[0]));
  return [...opcodes]
    .filter((opcode) => theirs.register(opcode))
    .map((opcode) => [
      spell(opcode, theirs.register(opcode)),
      spell(opcode, ours.register(opcode, chip)),
    ])
    .filter(([listed, sent]) => listed !== sent)
    .map(([listed, sent]) => `${listed} -> ${sent}`);
}

// Low nibble first, as three drivers send it; 32 only swaps the nibbles.
const SEGMENT_PINS = 'DA 32 -> DA 12';
// The chip's own table gives level 1 too little light, so another is loaded.
const EVEN_GRAYS = 'B9 -> nothing';

describeWithReference("the datasheets' set-up listings", () => {
  test.each([
    ['000', 'ssd1357-128x64', 2, [EVEN_GRAYS]],
    // The listing is for the mono format; section 6.3 gives this for 16 grays.
    ['000', 'ssd1357-128x64', 16, ['A0 12 10 -> A0 92 10', EVEN_GRAYS]],
    ['001', 'ssd1315-64x48', 2, []],
    ['002', 'ssd1305-128x32', 2, []],
    // Horizontal mode, in which one write fills a window, and which has no use for the pointer.
    ['004', 'ssd1309-128x64', 2, ['00 -> nothing', '20 02 -> 20 00', '10 -> nothing']],
  ])('%s: the %s at %i levels differs only by %j', async (number, panel, levels, deliberate) => {
    const [listing] = listingsOf(number);
    expect(listing.length).toBeGreaterThan(20);
    expect(differences(listing, (await openEmulated(panel, { levels })).emulator)).toEqual(
      deliberate,
    );
  });

  test('003: each chip of the ssd1320-320x132 differs in its own orientation', async () => {
    const [listing] = listingsOf('003');
    const { emulator } = await openEmulated('ssd1320-320x132');
    expect(differences(listing, emulator, 0)).toEqual(['A1 -> nothing', SEGMENT_PINS]);
    expect(differences(listing, emulator, 1)).toEqual([
      'C8 -> nothing',
      'D3 0E -> D3 92',
      SEGMENT_PINS,
    ]);
  });

  test.each([
    [10, 1],
    [110, 2],
    [90, 3],
  ])('003: the preset for %i cd/m² is its listing', async (luminance, index) => {
    const { display, emulator } = await openEmulated('ssd1320-320x132');
    await display.apply(chipSettings.brightnessPreset(luminance));
    expect(differences(listingsOf('003')[index], emulator)).toEqual([
      'A1 -> nothing',
      SEGMENT_PINS,
    ]);
  });
});
