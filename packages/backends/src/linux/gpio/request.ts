import { OledError } from '@oledkit/core';
import { printable } from '@oledkit/core/internal';
import { pause } from '../../pause.js';
import * as abi from '../abi.js';
import { deviceError, errnoOf, withDevice } from '../device-files.js';
import { Handle, type Opened } from '../system/handle.js';
import { allocate, type System } from '../system/system.js';
import { findChipAgain, type GpioChip, readName } from './chips.js';
import { applyConfig, type LineRequest } from './config.js';

/** The most edges that the kernel will queue. Its default, 16 a line, is one bounce of a switch. */
const QUEUED_EDGES: number = 1024;

/** The lines of a thread or program that has just ended come free a moment later. In milliseconds. */
const RELEASE_PATIENCE: number = 200;
const RELEASE_RETRY: number = 10;

/** Who holds the first of the lines that is taken. */
async function findHolder(
  system: System,
  chipFd: number,
  lines: readonly LineRequest[],
): Promise<{ readonly request: LineRequest; readonly holder: string } | undefined> {
  for (const request of lines) {
    const info = allocate(abi.GPIO_V2_LINE_INFO.sizeof);
    info.writeUInt32LE(request.line, abi.GPIO_V2_LINE_INFO.offset);
    await system.call('ioctl', chipFd, abi.GPIO_V2_GET_LINEINFO_IOCTL, info);
    if (info.readUInt32LE(abi.GPIO_V2_LINE_INFO.flags) & abi.GPIO_V2_LINE_FLAG_USED) {
      return { request, holder: readName(info, abi.GPIO_V2_LINE_INFO.consumer) || 'the kernel' };
    }
  }
  return undefined;
}

function describe(chip: GpioChip, lines: readonly LineRequest[]): string {
  const list = lines.map(({ name, line }) => `${line} (${name})`).join(', ');
  return `GPIO ${list} on ${printable(chip.path)}`;
}

function explainRefusal(chip: GpioChip, lines: readonly LineRequest[], cause: unknown): unknown {
  if (!['EBUSY', 'EINVAL', 'ENXIO', 'ENODEV', 'ENOTSUP'].includes(errnoOf(cause) ?? ''))
    return cause;
  return new OledError(
    errnoOf(cause) === 'EBUSY' ? 'DEVICE_BUSY' : 'UNSUPPORTED',
    `The kernel refused ${describe(chip, lines)} with ${errnoOf(cause)}. A pin may belong to ` +
      'another interface, or Linux may be older than 5.10. Try other pins.',
    { cause },
  );
}

function packRequest(chip: GpioChip, lines: readonly LineRequest[], consumer: string): Buffer {
  const missing = lines.find(({ line }) => line >= chip.lineCount);
  if (missing) {
    throw new OledError(
      'INVALID_ARGUMENT',
      `There is no ${describe(chip, [missing])}, which has lines 0 to ${chip.lineCount - 1}. ` +
        'On a Raspberry Pi, give the BCM number. On a board with several chips, name the chip too, as in "gpiochip3:17".',
    );
  }
  const layout = abi.GPIO_V2_LINE_REQUEST;
  const request = allocate(layout.sizeof);
  for (const [index, { line }] of lines.entries()) {
    request.writeUInt32LE(line, layout.offsets + 4 * index);
  }
  request.writeUInt32LE(lines.length, layout.num_lines);
  request.writeUInt32LE(QUEUED_EDGES, layout.event_buffer_size);
  request.write(consumer, layout.consumer);
  return request;
}

/** Claims the lines, each in its mode from the first moment, and returns their descriptor. */
async function requestLines(
  system: System,
  chip: GpioChip,
  lines: readonly LineRequest[],
): Promise<number> {
  // A second copy of the program can then name the first in its error.
  const ourName = `oledkit, process ${process.pid}`;
  const request = packRequest(chip, lines, ourName);
  return withDevice(system, 'gpio', chip.path, async (chipFd: number): Promise<number> => {
    for (let waited = 0; ; waited += RELEASE_RETRY) {
      try {
        await applyConfig(lines, (config: Buffer): Promise<void> => {
          request.set(config, abi.GPIO_V2_LINE_REQUEST.config);
          return system.call('ioctl', chipFd, abi.GPIO_V2_GET_LINE_IOCTL, request);
        });
        return await system.adopt(request.readInt32LE(abi.GPIO_V2_LINE_REQUEST.fd));
      } catch (cause) {
        if (errnoOf(cause) !== 'EBUSY') throw explainRefusal(chip, lines, cause);
        const taken = await findHolder(system, chipFd, lines);
        if (waited < RELEASE_PATIENCE && (!taken || taken.holder.startsWith('oledkit'))) {
          await pause(RELEASE_RETRY);
          continue;
        }
        if (!taken) throw explainRefusal(chip, lines, cause);
        const advice =
          taken.holder === ourName
            ? 'That is this program, which shares a line only within one thread, as D/C or as RES.'
            : 'Close or stop that, or move the wire to a free pin; "gpioinfo" lists them.';
        const message = `${describe(chip, [taken.request])} is in use by "${taken.holder}". ${advice}`;
        throw new OledError('DEVICE_BUSY', message, { cause });
      }
    }
  });
}

/** Claims lines of a chip. `linesOf` is asked again each time that they have to be claimed again. */
export function openLines(
  firstChip: GpioChip,
  linesOf: () => readonly LineRequest[],
  systemName: string,
): Promise<Handle> {
  let chip: GpioChip | undefined;
  return Handle.open({
    systemName,
    async open(system: System): Promise<Opened> {
      chip = chip ? await findChipAgain(system, chip) : firstChip;
      return { fd: await requestLines(system, chip, linesOf()), path: chip.path };
    },
    explain: (cause) => deviceError('gpio', (chip ?? firstChip).path, cause),
  });
}
