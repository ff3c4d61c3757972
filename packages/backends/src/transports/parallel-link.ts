import type { GpioLines, LineRequest } from '../linux/index.js';
import type { Link, Parts } from './connection.js';
import type { Write } from './transport.js';

/** A parallel bus's lines. Each control line's mode is the level at which it rests. */
export interface ParallelLines {
  readonly selects: readonly LineRequest[];
  /** WR# or E. It leaves its resting level for each byte, and the chip latches as it returns. */
  readonly strobe: LineRequest;
  /** RD# or R/W#, held at the level that means writing. Empty when the pin is tied there. */
  readonly held: readonly LineRequest[];
  readonly dc: LineRequest;
  /** D0 to D7. */
  readonly data: readonly LineRequest[];
}

/** How long the strobing may keep the event loop, in milliseconds. */
const TIME_SLICE: number = 1;

/**
 * Drives the bus by GPIO calls, two a byte. One call may change its lines in any order, so every
 * set-up and hold time of the SSD1305 and SSD1315 datasheets' timing tables lies between two calls.
 * The longest, the 300 ns cycle, spans two, and each takes about a microsecond or more.
 */
export async function openParallelLink(
  { linux, keep }: Parts,
  gpioChip: number | string | undefined,
  { selects, strobe, held, dc, data }: ParallelLines,
): Promise<Link> {
  // The kernel sets them up in this order, so the chips are deselected before anything else moves.
  const requests = [...selects, ...held, strobe, dc, ...data];
  const lines: GpioLines = await keep(linux.GpioLines.open(gpioChip, requests));
  const strobeBit = 1 << requests.indexOf(strobe);
  const dcBit = 1 << requests.indexOf(dc);
  const dataShift = requests.indexOf(data[0]);
  const dataAndStrobe = (0xff << dataShift) | strobeBit;
  const resting = strobe.mode === 'high' ? strobeBit : 0;
  const active = resting ^ strobeBit;
  const allSelects = (1 << selects.length) - 1;
  let sliceEnd = 0;

  return async (write: Write): Promise<void> => {
    // This also puts the control lines back to rest, should a fault have left them elsewhere.
    lines.set(allSelects | resting | (write.dc * dcBit), allSelects | strobeBit | dcBit);
    if (allSelects) lines.set(0, 1 << write.chip);
    for (const byte of write.bytes) {
      lines.set((byte << dataShift) | active, dataAndStrobe);
      lines.set(resting, strobeBit);
      if (performance.now() < sliceEnd) continue;
      // The bus is static, so it can rest between two bytes for as long as the program likes.
      await new Promise(setImmediate);
      sliceEnd = performance.now() + TIME_SLICE;
    }
    if (allSelects) lines.set(allSelects, allSelects);
  };
}
