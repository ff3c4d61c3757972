import type { ChipChoice, GpioLine } from '../gpio/chips.js';
import type { LineRequest } from '../gpio/config.js';
import { OutputLines } from '../gpio/output-lines.js';
import { CallBatch } from '../system/call-batch.js';
import { dcSetter, openDcLine, systemNameOfDc } from './dc-line.js';
import { Link, type LinkOptions, type LinkWrite, type Send } from './link.js';

/** A parallel bus's lines. Each control line's mode is the level at which it rests. */
export interface ParallelLines {
  /** The chip of all these lines but D/C. */
  readonly gpioChip: ChipChoice;
  readonly dc: GpioLine;
  readonly selects: readonly LineRequest[];
  /** WR# or E. It leaves its resting level for each byte, and the chip latches as it returns. */
  readonly strobe: LineRequest;
  /** RD# or R/W#, held at the level that means writing. Empty when the pin is tied there. */
  readonly held: readonly LineRequest[];
  /** D0 to D7. */
  readonly data: readonly LineRequest[];
}

/**
 * Drives the bus by GPIO calls, two a byte. One call may change its lines in any order, so every
 * set-up and hold time of the SSD1305 and SSD1315 datasheets' timing tables lies between two calls.
 * The longest, the 300 ns cycle, spans two, each with a trip into the kernel and out to the pins.
 */
export function openParallelLink(
  { gpioChip, selects, strobe, held, dc, data }: ParallelLines,
  options: LinkOptions,
): Promise<Link> {
  const systemName = systemNameOfDc(dc);
  const allSelects = (1 << selects.length) - 1;
  const strobeBit = 1 << held.length;
  const dataShift = held.length + 1;
  const dataAndStrobe = (0xff << dataShift) | strobeBit;
  const resting = strobe.mode === 'high' ? strobeBit : 0;
  const active = resting ^ strobeBit;

  return Link.open(systemName, options, async (keep): Promise<Send> => {
    // The chips are deselected before anything else moves.
    const selectLines = allSelects
      ? keep(await OutputLines.open(gpioChip, selects, systemName, 'nobody'))
      : undefined;
    // A chip that is always selected would take another panel's bytes for its own.
    const sharing = selectLines ? 'same-system' : 'nobody';
    const bus = keep(
      await OutputLines.open(gpioChip, [...held, strobe, ...data], systemName, sharing),
    );
    const dcLine = keep(await openDcLine(dc));

    return (writes: readonly LinkWrite[]): Promise<unknown> => {
      const batch = new CallBatch();
      const setDc = dcSetter(batch, dcLine);
      const deselect = selectLines?.setter(batch, allSelects, allSelects);
      const latch = bus.setter(batch, resting, strobeBit);
      const present: (() => void)[] = [];
      // A fault may have left the control lines anywhere.
      deselect?.();
      latch();
      for (const { chip, dc: level, bytes } of writes) {
        setDc(level);
        selectLines?.setter(batch, 0, 1 << chip)();
        for (const byte of bytes) {
          present[byte] ??= bus.setter(batch, (byte << dataShift) | active, dataAndStrobe);
          present[byte]();
          latch();
        }
        deselect?.();
      }
      return batch.run();
    };
  });
}
