import { printable } from '@oledkit/core/internal';
import type { GpioLine } from '../gpio/chips.js';
import type { OutputLines } from '../gpio/output-lines.js';
import { panelLock } from '../panel-lock.js';
import { longestTransfer, type SpiClock, SpiDevice } from '../spi-device.js';
import { CallBatch } from '../system/call-batch.js';
import { dcSetter, openDcLine, systemNameOfDc } from './dc-line.js';
import { chunks, Link, type LinkOptions, type LinkWrite, type Send } from './link.js';
import { BLOCK_BYTES, type NineBitFacts, NineBitPacker } from './nine-bit.js';

export interface SpiLinkOptions extends LinkOptions, SpiClock {
  /** One for each chip. */
  readonly paths: readonly string[];
  /** The D/C line, or what 3-wire SPI needs in its place. */
  readonly dc: GpioLine | NineBitFacts;
  readonly chunkSize: number | undefined;
}

function fourWireSender(
  devices: readonly SpiDevice[],
  dcLine: OutputLines,
  chunkSize: number,
): Send {
  return (writes: readonly LinkWrite[]): Promise<unknown> => {
    const batch = new CallBatch();
    const setDc = dcSetter(batch, dcLine);
    for (const { chip, dc, bytes } of writes) {
      // The last transfer has ended, so no chip is selected while D/C changes.
      setDc(dc);
      for (const chunk of chunks(bytes, chunkSize)) devices[chip].addWrite(batch, chunk);
    }
    return batch.run();
  };
}

function threeWireSender(
  devices: readonly SpiDevice[],
  facts: NineBitFacts,
  chunkSize: number,
): Send {
  const packers = devices.map(() => new NineBitPacker(facts));
  // Chip select rises after each transfer, which must not fall inside a word.
  const wholeBlocks = Math.max(BLOCK_BYTES, chunkSize - (chunkSize % BLOCK_BYTES));
  return (writes: readonly LinkWrite[]): Promise<unknown> => {
    const batch = new CallBatch();
    for (const [chip, device] of devices.entries()) {
      const own = writes.filter((write) => write.chip === chip);
      if (own.length === 0) continue;
      for (const chunk of chunks(packers[chip].pack(own), wholeBlocks))
        device.addWrite(batch, chunk);
    }
    return batch.run();
  };
}

export async function openSpiLink(
  options: SpiLinkOptions,
): Promise<{ link: Link; chunkSize: number }> {
  const { paths, dc, exclusive } = options;
  const systemName = 'line' in dc ? systemNameOfDc(dc) : '3-wire';
  const chunkSize = Math.min(options.chunkSize ?? Infinity, longestTransfer());
  const link = await Link.open(systemName, options, async (keep): Promise<Send> => {
    const devices: SpiDevice[] = [];
    for (const path of paths) {
      const lock = panelLock(`on ${printable(path)}`, 0, exclusive);
      devices.push(keep(await SpiDevice.open(path, options, systemName, lock)));
    }
    if ('filler' in dc) return threeWireSender(devices, dc, chunkSize);
    return fourWireSender(devices, keep(await openDcLine(dc)), chunkSize);
  });
  return { link, chunkSize };
}
