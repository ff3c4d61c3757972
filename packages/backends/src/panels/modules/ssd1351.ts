import type { Command } from '../../controllers/controller.js';
import { ssd1351 } from '../../controllers/ssd1351.js';
import type { Panel } from '../panel.js';
import { ALL_BUT_I2C, oneChip, type PanelFamily, whiteGlass } from '../parts.js';

export function ssd1351Panels(): Panel[] {
  const family: PanelFamily = {
    controller: ssd1351(),
    partNumbers: [],
    levels: 16,
    color: true,
    supply: 'external',
    buses: ALL_BUT_I2C,
    maxSpiSpeed: 4_500_000,
    evidence: ['driver'],
  };
  /** Adafruit's settings, which ESPHome and Linux share. */
  const drive: Command[] = [
    [0xb3, 0xf1], // clock
    [0xb5, 0x00], // GPIO pins floating
    [0xab, 0x01], // regulator on
    [0xb1, 0x32], // drive phases
    [0xbe, 0x05], // deselect level
    [0xa6], // not inverted
    [0xc1, 0xc8, 0x80, 0xc8], // white balance
    [0xc7, 0x0f], // master current
    [0xb4, 0xa0, 0xb5, 0x55], // segment low voltage
    [0xb6, 0x01], // second precharge
    [0xca, 0x7f], // 128 lines
    [0xa2, 0x00], // display offset
    [0xa0, 0x74], // COM split, reversed scan, red on A
  ];
  return [
    {
      ...family,
      name: 'ssd1351-128x128',
      description: '1.5 inch, colour',
      width: 128,
      height: 128,
      chips: oneChip(128, { segments: 'rising', commons: 'falling', red: 'A' }),
      columnOffset: 0,
      setup: [...drive, [0xa1, 0x00]],
      look: whiteGlass(0.21),
    },
    // The glass has the last 96 of the 128 lines that are scanned. The start line puts row 0 first.
    {
      ...family,
      name: 'ssd1351-128x96',
      description: '1.27 inch, colour',
      width: 128,
      height: 96,
      chips: oneChip(128, { segments: 'rising', commons: 'falling', red: 'A' }),
      columnOffset: 0,
      setup: [...drive, [0xa1, 0x60]],
      look: whiteGlass(0.2),
    },
    // MikroElektronika's set-up, less the bits that it sends past the ends of `A1` and `C7`. An owner
    // reached the same lines by other settings (lcdgfx issue 71).
    {
      ...family,
      name: 'ssd1351-96x96',
      description: "colour, on MikroElektronika's OLED C click",
      width: 96,
      height: 96,
      chips: oneChip(96, { segments: 'falling', commons: 'falling', firstCommon: 32, red: 'C' }),
      columnOffset: 16,
      setup: [
        [0xa0, 0x72], // COM split, reversed scan, column mirror
        [0xca, 0x5f], // 96 lines
        [0xa1, 0x00], // start line
        [0xa2, 0x20], // display offset
        [0xbe, 0x05], // deselect level
        [0xb3, 0xf1], // clock
        [0xb1, 0x32], // drive phases
        [0xb6, 0x01], // second precharge
        [0xc7, 0x0f], // master current
        [0xc1, 0x8a, 0x51, 0x8a], // white balance
        [0xb4, 0xa0, 0xb5, 0x55], // segment low voltage
        [0xa6], // not inverted
      ],
      look: whiteGlass(0.21),
    },
  ];
}
