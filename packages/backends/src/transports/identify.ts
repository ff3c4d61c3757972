import type { OledError } from '@oledkit/core';
import { messageOf } from '@oledkit/core/internal';
import { findAdapter, type I2cAdapter } from '../linux/i2c-adapter.js';
import { I2cDevice } from '../linux/i2c-device.js';
import { markPanel } from '../linux/panel-lock.js';
import { withSystem } from '../linux/system/shared-systems.js';
import type { System } from '../linux/system/system.js';
import type { AddressFinding } from './address-finding.js';

const ADDRESSES: readonly number[] = [0x3c, 0x3d];
const SYSTEM_NAME: string = 'identify';

/** A control byte with no command after it. A read that follows gives the status. */
const NO_COMMAND: Uint8Array = Uint8Array.of(0x00);
/** Page 0 and column 0, each after a control byte for one command, then that for one data byte. */
const FIRST_BYTE_OF_RAM: readonly number[] = [0x80, 0xb0, 0x80, 0x10, 0x80, 0x00, 0xc0];
/** One dot each, as a chip of another family shows them. */
const TEST_BYTES: readonly number[] = [0x01, 0x02, 0x04];

const STATUS_READS: number = 4;
const MAGNETOMETER_STATUS: number = 0x80;
/** The low half of an SH1106's usual status. Chips of both families have been seen to give others. */
const SH1106_STATUS: number = 0x8;

const codeOf = (error: unknown): string => (error as OledError).code;

/** The status that two reads in a row agree on. */
async function readStatus(device: I2cDevice): Promise<number | undefined> {
  let last: number | undefined;
  for (let read = 0; read < STATUS_READS; read++) {
    const [status] = await device.transfer(NO_COMMAND, 1);
    if (status === last) return status;
    last = status;
  }
  return undefined;
}

/** If the chip does, its RAM is as it was afterwards. */
async function givesRamBack(device: I2cDevice): Promise<boolean> {
  // The first byte of a read is a dummy.
  const read = async (): Promise<number> =>
    (await device.transfer(Uint8Array.from(FIRST_BYTE_OF_RAM), 2))[1];
  const write = (byte: number): Promise<unknown> =>
    device.transfer(Uint8Array.of(...FIRST_BYTE_OF_RAM, byte), 0);
  const original = await read();
  for (const byte of TEST_BYTES) {
    await write(byte);
    if ((await read()) !== byte) return false;
  }
  await write(original);
  return true;
}

type Answer = Omit<AddressFinding, 'address'>;

/** How a message can fail while the adapter itself is still there. */
const MESSAGE_FAILURES: readonly string[] = ['NO_RESPONSE', 'TRANSFER_FAILED', 'UNSUPPORTED'];

async function familyOf(device: I2cDevice): Promise<AddressFinding['chip']> {
  const status = await readStatus(device);
  if (status === MAGNETOMETER_STATUS) return 'magnetometer';
  if (await givesRamBack(device)) return 'sh1106-family';
  // Where the status is unsteady or says otherwise, the reads cannot be trusted.
  return status === undefined || (status & 0x0f) === SH1106_STATUS ? 'unknown' : 'other-family';
}

async function identify(device: I2cDevice): Promise<Answer> {
  let hasAnswered = false;
  try {
    await device.transfer(NO_COMMAND, 0);
    hasAnswered = true;
    return { chip: await familyOf(device) };
  } catch (error) {
    if (!MESSAGE_FAILURES.includes(codeOf(error))) throw error;
    // Some chips refuse a read, and some adapters cannot make it.
    if (hasAnswered) return { chip: 'unknown' };
    if (codeOf(error) === 'NO_RESPONSE') return { chip: 'nothing' };
    return { chip: 'nothing', problem: messageOf(error) };
  }
}

async function examine(adapter: I2cAdapter, address: number): Promise<Answer> {
  let holder: string | undefined;
  const onOpen = async (system: System, fd: number): Promise<void> => {
    holder = await markPanel(system, fd, address);
  };
  let device: I2cDevice;
  try {
    device = await I2cDevice.open(adapter, address, SYSTEM_NAME, { onOpen });
  } catch (error) {
    if (codeOf(error) !== 'DEVICE_BUSY') throw error;
    return { chip: 'busy', holder: 'a kernel driver' };
  }
  try {
    return holder ? { chip: 'busy', holder } : await identify(device);
  } finally {
    await device.handle.close();
  }
}

export function identifyChips(bus: number | string): Promise<AddressFinding[]> {
  return withSystem(SYSTEM_NAME, async (): Promise<AddressFinding[]> => {
    const adapter = findAdapter(bus);
    const findings: AddressFinding[] = [];
    for (const address of ADDRESSES)
      findings.push({ address, ...(await examine(adapter, address)) });
    return findings;
  });
}
