import type { OledError } from '@oledkit/core';
import { printable } from '@oledkit/core/internal';
import { errnoOf } from '../device-files.js';
import { findAdapter, type I2cAdapter } from '../i2c-adapter.js';
import { I2cDevice } from '../i2c-device.js';
import { panelLock } from '../panel-lock.js';
import { CallBatch } from '../system/call-batch.js';
import { LengthLimit } from './length-limit.js';
import { chunks, Link, type LinkOptions, type LinkWrite, type Send } from './link.js';

export interface I2cLinkOptions extends LinkOptions {
  readonly bus: number | string;
  readonly address: number;
  /** The most bytes after a message's control byte. The adapter and its clock may lower it. */
  readonly chunkSize: number;
  readonly ignoreNak: boolean;
}

/** By D/C level: "commands until STOP" and "data until STOP" (SSD1306 datasheet, I2C interface). */
const CONTROL_BYTES: readonly number[] = [0x00, 0x40];

function sender(device: I2cDevice, chunkSize: number): Send {
  let adapter: I2cAdapter | undefined;
  let limit: LengthLimit;
  return async function send(writes: readonly LinkWrite[]): Promise<void> {
    // Each opening starts afresh: a plug that is pulled fails messages too, and a udev link may
    // lead to another kind of adapter afterwards.
    if (adapter !== device.adapter)
      limit = new LengthLimit(Math.min(chunkSize, device.longestWrite));
    adapter = device.adapter;
    const batch = new CallBatch();
    const messages: LinkWrite[] = [];
    for (const { chip, dc, bytes: all } of writes) {
      for (const bytes of chunks(all, limit.bytes)) {
        messages.push({ chip, dc, bytes });
        device.addWrite(batch, CONTROL_BYTES[dc], bytes);
      }
    }
    const failure = await batch.run().then(
      (): undefined => undefined,
      (error: OledError): OledError => error,
    );
    for (const { bytes } of messages.slice(0, batch.done)) limit.noteSent(bytes.length);
    if (!failure) return;
    if (!limit.noteFailure(messages[batch.done].bytes.length, errnoOf(failure.cause)))
      throw failure;
    await send(messages.slice(batch.done));
  };
}

export async function openI2cLink(
  options: I2cLinkOptions,
): Promise<{ link: Link; adapter: I2cAdapter; chunkSize: number }> {
  const { address, exclusive, ignoreNak } = options;
  const adapter = findAdapter(options.bus);
  const systemName = `i2c ${adapter.rootBus}`;
  const place = `at 0x${address.toString(16)} on ${printable(adapter.path)}`;
  let { chunkSize } = options;
  const link = await Link.open(systemName, options, async (keep): Promise<Send> => {
    const onOpen = panelLock(place, address, exclusive);
    const device = keep(await I2cDevice.open(adapter, address, systemName, { onOpen, ignoreNak }));
    chunkSize = Math.min(chunkSize, device.longestWrite);
    return sender(device, options.chunkSize);
  });
  return { link, adapter, chunkSize };
}
