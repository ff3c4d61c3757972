import type { OledError } from '@oledkit/core';
import { printable } from '@oledkit/core/internal';
import { I2C_SMBUS_BLOCK_MAX } from '../abi.js';
import { errnoOf } from '../device-files.js';
import { findAdapter, type I2cAdapter } from '../i2c-adapter.js';
import { I2cDevice } from '../i2c-device.js';
import { panelLock } from '../panel-lock.js';
import { CallBatch } from '../system/call-batch.js';
import { chunks, Link, type LinkOptions, type LinkWrite, type Send } from './link.js';

export interface I2cLinkOptions extends LinkOptions {
  readonly bus: number | string;
  readonly address: number;
  /** The most bytes after a message's control byte. The adapter and its clock may lower it. */
  readonly chunkSize: number;
}

/** By D/C level: "commands until STOP" and "data until STOP" (SSD1306 datasheet, I2C interface). */
const CONTROL_BYTES: readonly number[] = [0x00, 0x40];

/** With its control byte, a message of 32 bytes. If one so short fails, its length is not why. */
const SHORT_CHUNK: number = 31;

/** What drivers say of a message that is too long, or too slow. */
const TOO_LONG: readonly string[] = ['ENOTSUP', 'EINVAL', 'ETIMEDOUT'];

/** Where /sys does not tell an adapter's limit or its clock, the first failure does. */
function sender(device: I2cDevice, firstChunkSize: number): Send {
  let chunkSize = firstChunkSize;
  return async function send(writes: readonly LinkWrite[]): Promise<void> {
    const batch = new CallBatch();
    const messages: LinkWrite[] = [];
    for (const { chip, dc, bytes: all } of writes) {
      for (const bytes of chunks(all, chunkSize)) {
        messages.push({ chip, dc, bytes });
        device.addWrite(batch, CONTROL_BYTES[dc], bytes);
      }
    }
    try {
      await batch.run();
    } catch (error) {
      const errno = errnoOf((error as OledError).cause) ?? '';
      const { length } = messages[batch.done].bytes;
      if (length <= SHORT_CHUNK || !TOO_LONG.includes(errno)) throw error;
      chunkSize = Math.max(SHORT_CHUNK, (length >> 2) - 1);
      // A refused message never reached the wire. One that ran out of time did, in part.
      if (errno === 'ETIMEDOUT') throw error;
      await send(messages.slice(batch.done));
    }
  };
}

export async function openI2cLink(
  options: I2cLinkOptions,
): Promise<{ link: Link; adapter: I2cAdapter; chunkSize: number }> {
  const { address, exclusive } = options;
  const adapter = findAdapter(options.bus);
  const systemName = `i2c ${adapter.rootBus}`;
  const place = `at 0x${address.toString(16)} on ${printable(adapter.path)}`;
  let chunkSize = Math.min(options.chunkSize, adapter.longestWrite);
  const link = await Link.open(systemName, options, async (keep): Promise<Send> => {
    const lock = panelLock(place, address, exclusive);
    const device = keep(await I2cDevice.open(adapter, address, systemName, lock));
    if (device.isSmbus) chunkSize = Math.min(chunkSize, I2C_SMBUS_BLOCK_MAX);
    return sender(device, chunkSize);
  });
  return { link, adapter, chunkSize };
}
