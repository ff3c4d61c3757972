import font from 'oled-font-5x7';
import Oled from 'oled-i2c-bus';
import { Surface } from 'oledkit';
import { DASHBOARD } from '../../packages/cli/src/bench/dashboard.js';
import { type Contender, contender } from '../race.js';

const NAME: string = 'oled-i2c-bus';

/** A 128x64 driver on a mock bus, which tells `onWrite` the length of each message. */
function openOled(onWrite?: (length: number) => void): Oled {
  const bus = { i2cWriteSync: (_address: number, length: number): void => onWrite?.(length) };
  const oled = new Oled(bus, { width: 128, height: 64 });
  // It waits on a timer before each update, a millisecond at least. That is not held against it.
  oled._waitUntilReady = (callback: () => void): void => callback();
  return oled;
}

/** The pixels that differ, as its `drawPixel` takes them. */
function changedPixels(before: Surface, after: Surface): number[][] {
  return Array.from(after.pixels).flatMap((light: number, index: number): number[][] =>
    light === before.pixels[index]
      ? []
      : [[index % after.width, Math.floor(index / after.width), Math.sign(light)]],
  );
}

/** As its README advises for several drawings in a row, only the last one sends. */
export function oledDashboard(): Contender {
  const oled = openOled();
  const { texts, textLeft, textTop, lineHeight, bar, lines, circle } = DASHBOARD;
  // It has no circle, so it is given the pixels of one, worked out beforehand.
  const ring = new Surface(128, 64);
  ring.circle(...circle);
  const ringPixels = changedPixels(new Surface(128, 64), ring);
  const border: typeof lines = [
    [0, 0, 127, 0],
    [0, 63, 127, 63],
    [0, 0, 0, 63],
    [127, 0, 127, 63],
  ];
  let frame = 0;
  return contender(NAME, (): void => {
    oled.clearDisplay(false);
    for (const [row, text] of texts[frame++ % texts.length].entries()) {
      oled.setCursor(textLeft, textTop + row * lineHeight);
      oled.writeString(font, 1, text, 1, false, false);
    }
    for (const line of border) oled.drawLine(...line, 1, false);
    oled.fillRect(...bar, 1, false);
    for (const line of lines) oled.drawLine(...line, 1, false);
    oled.drawPixel(ringPixels, true);
  });
}

/**
 * The bytes on the wire for the frames after the first, which are dithered already. It is told
 * exactly the pixels that changed, which is the best that a program could do for it.
 */
export function oledBusBytes(frames: readonly Surface[]): number {
  let bytes = 0;
  // A message holds its control byte, but not the address byte.
  const oled = openOled((length: number): void => {
    bytes += length + 1;
  });
  bytes = 0;
  for (let index = 1; index < frames.length; index++) {
    const changed = changedPixels(frames[index - 1], frames[index]);
    if (changed.length > 0) oled.drawPixel(changed, true);
  }
  return bytes;
}
