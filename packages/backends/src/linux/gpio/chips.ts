import { OledError } from '@oledkit/core';
import { printable, quote } from '@oledkit/core/internal';
import { GPIO_GET_CHIPINFO_IOCTL, GPIO_MAX_NAME_SIZE, GPIOCHIP_INFO } from '../abi.js';
import { errnoOf, KINDS, listDevices, withDevice } from '../device-files.js';
import { allocate, type System } from '../system/system.js';

/** A number, name, path or label. Default: a Pi's header, or the only chip. */
export type ChipChoice = number | string | undefined;

/** One line of one chip. */
export interface GpioLine {
  readonly chip: ChipChoice;
  readonly line: number;
}

export interface GpioChip {
  /** What it was found by. */
  readonly choice: ChipChoice;
  readonly path: string;
  /** The kernel's, such as `gpiochip0`. A link in /dev has the name of the chip it points to. */
  readonly name: string;
  readonly label: string;
  readonly lineCount: number;
}

/**
 * The chips behind a Raspberry Pi's header, where a line's number is its BCM number: Pi 5, Pi 4,
 * and the older ones. The number in /dev has changed between kernels; the label has not.
 */
const HEADER_LABELS: readonly string[] = ['pinctrl-rp1', 'pinctrl-bcm2711', 'pinctrl-bcm2835'];

/** More chips than a board usually has. */
const USUAL_CHIPS: number = 16;

/** Reads one of the GPIO interface's fixed-size C strings. */
export function readName(block: Buffer, offset: number): string {
  return printable(block.toString('utf8', offset, offset + GPIO_MAX_NAME_SIZE).split('\0')[0]);
}

export async function readChip(system: System, path: string): Promise<GpioChip> {
  const info = allocate(GPIOCHIP_INFO.sizeof);
  await withDevice(system, 'gpio', path, (fd) =>
    system.call('ioctl', fd, GPIO_GET_CHIPINFO_IOCTL, info),
  );
  return {
    choice: path,
    path,
    name: readName(info, GPIOCHIP_INFO.name),
    label: readName(info, GPIOCHIP_INFO.label),
    lineCount: info.readUInt32LE(GPIOCHIP_INFO.lines),
  };
}

/** A confined program may open devices and yet not list /dev, so the usual names are tried then. */
function chipPaths(): string[] {
  const listed = listDevices('gpio');
  if (listed.length > 0) return listed;
  return Array.from({ length: USUAL_CHIPS }, (_, index) => `/dev/gpiochip${index}`);
}

async function chipByLabel(system: System, label: string | undefined): Promise<GpioChip> {
  const chips: GpioChip[] = [];
  let failure: unknown;
  for (const path of chipPaths()) {
    try {
      const chip = await readChip(system, path);
      if (label === undefined ? HEADER_LABELS.includes(chip.label) : chip.label === label) {
        return { ...chip, choice: label };
      }
      if (!chips.some(({ name }) => name === chip.name)) chips.push(chip);
    } catch (error) {
      if (errnoOf((error as OledError).cause) !== 'ENOENT') failure ??= error;
    }
  }
  // The chip that could not be read may be the right one, so no other will do.
  if (failure) throw failure;
  if (chips.length === 0) {
    throw new OledError('DEVICE_NOT_FOUND', `There is no /dev/gpiochip*. ${KINDS.gpio.enable}`);
  }
  if (label === undefined && chips.length === 1)
    return { ...chips[0], choice: chips[0].label || chips[0].path };
  const list = chips.map((chip) => `${chip.name} (${chip.label}, ${chip.lineCount} lines)`);
  throw new OledError(
    'DEVICE_NOT_FOUND',
    `No GPIO chip has ${label === undefined ? "a Raspberry Pi's label" : `the label ${quote(label)}`}. ` +
      `Name the chip of all lines, as in "gpioChip=${chips[0].name}", or that of each line, as in ` +
      `"dc=${chips[0].name}:17". ` +
      `This machine has ${list.join(', ')}.`,
  );
}

export function findChip(system: System, choice: ChipChoice): Promise<GpioChip> {
  if (typeof choice === 'number') return readChip(system, `/dev/gpiochip${choice}`);
  if (choice?.startsWith('/')) return readChip(system, choice);
  if (choice && KINDS.gpio.pattern.test(choice)) return readChip(system, `/dev/${choice}`);
  return chipByLabel(system, choice);
}

/** Finds a chip that may have been unplugged, and that may have come back under another number. */
export async function findChipAgain(system: System, before: GpioChip): Promise<GpioChip> {
  const chip = await findChip(system, before.choice);
  if (chip.label === before.label) return chip;
  throw new OledError(
    'DEVICE_NOT_FOUND',
    `${printable(chip.path)} is now ${quote(chip.label)}, and no longer ${quote(before.label)}. ` +
      'Chip numbers can change, so name the chip by its label.',
  );
}
