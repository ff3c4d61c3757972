// Tells programs that they have the same panel open. Each locks one byte of the device file, at
// `address * 2^32 + its process id`, so the place of another's lock says whose it is. A lock belongs
// to the open file, and so dies with its holder. It is advice: the kernel stops no transfer for it.
import { OledError } from '@oledkit/core';
import { quote, warn } from '@oledkit/core/internal';
import { F_OFD_GETLK, F_OFD_SETLK, F_WRLCK, FLOCK64 } from './abi.js';
import { errnoOf } from './device-files.js';
import { readBytes } from './files.js';
import { allocate, type System } from './system/system.js';

const PROCESS_IDS: bigint = 1n << 32n;

function packLock(address: number, firstProcess: number, processes: bigint): Buffer {
  const lock = allocate(FLOCK64.sizeof);
  lock.writeInt16LE(F_WRLCK, FLOCK64.l_type);
  lock.writeBigInt64LE(BigInt(address) * PROCESS_IDS + BigInt(firstProcess), FLOCK64.l_start);
  lock.writeBigInt64LE(processes, FLOCK64.l_len);
  return lock;
}

function describeProcess(id: number): string {
  if (id === process.pid) return 'this very program';
  // The later arguments say little, and could hold a secret.
  const command = readBytes(`/proc/${id}/cmdline`)?.toString().split('\0', 2).join(' ').trim();
  return command ? `process ${id}, ${quote(command)}` : `process ${id}`;
}

/**
 * Marks the panel at an address (0 on SPI) as open until `fd` closes. Describes another program
 * that has done the same, if there is one.
 */
export async function markPanel(
  system: System,
  fd: number,
  address: number,
): Promise<string | undefined> {
  try {
    await system.call('fcntl', fd, F_OFD_SETLK, packLock(address, process.pid, 1n));
    const other = packLock(address, 0, PROCESS_IDS);
    await system.call('fcntl', fd, F_OFD_GETLK, other);
    if (other.readInt16LE(FLOCK64.l_type) !== F_WRLCK) return undefined;
    return describeProcess(other.readUInt32LE(FLOCK64.l_start));
  } catch (error) {
    // Any other failure means a system without such locks, where the panel must still work.
    return errnoOf(error) === 'EAGAIN' ? describeProcess(process.pid) : undefined;
  }
}

/** A step for opening a panel's device. `place` completes "The panel". */
export function panelLock(
  place: string,
  address: number,
  exclusive: boolean,
): (system: System, fd: number) => Promise<void> {
  return async (system: System, fd: number): Promise<void> => {
    const other = await markPanel(system, fd, address);
    if (other === undefined) return;
    const problem = `The panel ${place} is already open in ${other}.`;
    if (exclusive) throw new OledError('DEVICE_BUSY', `${problem} Close it there first.`);
    warn(`${problem} Two that draw on it garble each other's picture: close one of them.`);
  };
}
