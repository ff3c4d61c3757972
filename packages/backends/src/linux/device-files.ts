import { constants, existsSync } from 'node:fs';
import { basename } from 'node:path';
import { OledError } from '@oledkit/core';
import { messageOf, printable } from '@oledkit/core/internal';
import { isBootEeprom, isContainer } from './board.js';
import { listNames } from './files.js';
import type { System } from './system/system.js';

export type DeviceKind = 'i2c' | 'spi' | 'gpio' | 'framebuffer';

interface KindFacts {
  readonly title: string;
  /** Matches the device's name in /dev. */
  readonly pattern: RegExp;
  /** The group that owns such devices on Raspberry Pi OS. */
  readonly group: string;
  /** The kernel's name for the kind, which udev rules match. */
  readonly subsystem: string;
  /** The folder in which the kernel lists these devices, even those that /dev lacks. */
  readonly list: string;
  /** What to do when the kernel has no such device. */
  readonly enable: string;
}

export const KINDS: Readonly<Record<DeviceKind, KindFacts>> = {
  i2c: {
    title: 'I2C',
    pattern: /^i2c-\d+$/,
    group: 'i2c',
    subsystem: 'i2c-dev',
    list: '/sys/class/i2c-dev',
    enable:
      'On a Raspberry Pi, enable I2C with "sudo raspi-config nonint do_i2c 0" and reboot. ' +
      'On another machine, enable the bus and run "sudo modprobe i2c-dev".',
  },
  spi: {
    title: 'SPI',
    pattern: /^spidev\d+\.\d+$/,
    group: 'spi',
    subsystem: 'spidev',
    list: '/sys/class/spidev',
    enable:
      'On a Raspberry Pi, enable SPI with "sudo raspi-config nonint do_spi 0" and reboot. ' +
      'On another board, load its spidev overlay.',
  },
  gpio: {
    title: 'GPIO',
    pattern: /^gpiochip\d+$/,
    group: 'gpio',
    subsystem: 'gpio',
    list: '/sys/bus/gpio/devices',
    enable: 'GPIO needs Linux 5.10 or later.',
  },
  framebuffer: {
    title: 'framebuffer',
    pattern: /^fb\d+$/,
    group: 'video',
    subsystem: 'graphics',
    list: '/sys/class/graphics',
    enable: 'Load the kernel driver of the panel, which on a Raspberry Pi is a dtoverlay line.',
  },
};

/** The errno name of a failed system call, such as `ENOENT`. */
export function errnoOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

function devicesIn(folder: string, kind: DeviceKind): string[] {
  return listNames(folder)
    .filter((name) => KINDS[kind].pattern.test(name))
    .map((name) => `/dev/${name}`)
    .filter((path) => !isBootEeprom(path));
}

/** The paths of the devices of one kind in /dev that a panel could be on, in numerical order. */
export function listDevices(kind: DeviceKind): string[] {
  return devicesIn('/dev', kind);
}

/** The paths of the devices that the kernel has. A container's /dev holds only some of them. */
export function listKernelDevices(kind: DeviceKind): string[] {
  return devicesIn(KINDS[kind].list, kind);
}

/** How to give a container a device. */
export function containerAdvice(path: string): string {
  return (
    `Start the container with "--device ${printable(path)}". In Compose or in a Home Assistant ` +
    'add-on, list the path under "devices".'
  );
}

/** What to do about a device that is not in /dev. */
function missingAdvice(kind: DeviceKind, path: string): string {
  const { list, enable } = KINDS[kind];
  if (existsSync(`${list}/${basename(path)}`)) {
    return `The kernel has that device, but it was not passed in. ${containerAdvice(path)}`;
  }
  if (!isContainer()) return enable;
  return `${containerAdvice(path)} The host must have the device too. ${enable}`;
}

/** The error for a device that was open and has vanished. */
export function goneError(path: string, cause?: unknown): OledError {
  return new OledError(
    'DEVICE_NOT_FOUND',
    `${printable(path)} has gone: it was unplugged, or its driver was unloaded. ` +
      'Bring it back, and a display that was open will go on by itself.',
    { cause },
  );
}

/** The error for a failed call, where the caller knows no better explanation. */
export function deviceError(kind: DeviceKind, path: string, cause: unknown): OledError {
  if (cause instanceof OledError) return cause;
  const { title, group } = KINDS[kind];
  const name = printable(path);
  const error = (code: OledError['code'], message: string): OledError =>
    new OledError(code, message, { cause });
  const others = (): string =>
    `This machine has ${listDevices(kind).join(', ') || `no ${title} device`}.`;
  switch (errnoOf(cause)) {
    case 'ENOENT':
    case 'ENOTDIR':
      return error(
        'DEVICE_NOT_FOUND',
        `${name} does not exist. ${others()} ${missingAdvice(kind, path)}`,
      );
    case 'ENOTTY':
    case 'EISDIR':
      return error('DEVICE_NOT_FOUND', `${name} is not a real ${title} device. ${others()}`);
    case 'ENODEV':
    case 'ENXIO':
    case 'ESHUTDOWN':
      return goneError(path, cause);
    // The file's mode gives EACCES. EPERM comes from a control group, which also stops root.
    case 'EPERM':
      return error(
        'PERMISSION_DENIED',
        `A container or a sandbox forbids the use of ${name}. ${containerAdvice(path)} ` +
          `In a systemd service, add "DeviceAllow=${name}".`,
      );
    case 'EACCES':
      return error(
        'PERMISSION_DENIED',
        `This user may not use ${name}. ` +
          (isContainer()
            ? 'Start the container with "--group-add" and the number of the device\'s group. '
            : `Join its group with "sudo usermod -aG ${group} $USER", then log in again. `) +
          'Run "oledkit doctor" for the details.',
      );
    default:
      return error(
        'TRANSFER_FAILED',
        `${name} failed: ${messageOf(cause)}. Run "dmesg" to see the driver's reason.`,
      );
  }
}

/** The last two flags keep a mistyped path to a serial port from hanging or taking over. */
export const OPEN_FLAGS: number = constants.O_RDWR | constants.O_NOCTTY | constants.O_NONBLOCK;

/** Opens a device, lets `prepare` set it up, and gives its descriptor. A failure leaves it closed. */
export async function openDevice(
  system: System,
  kind: DeviceKind,
  path: string,
  prepare: (fd: number) => Promise<void>,
): Promise<number> {
  let fd: number | undefined;
  try {
    fd = await system.open(path, OPEN_FLAGS);
    await prepare(fd);
    return fd;
  } catch (cause) {
    if (fd !== undefined) await system.close(fd);
    throw deviceError(kind, path, cause);
  }
}

/** Opens a device for the length of one job. */
export async function withDevice<Result>(
  system: System,
  kind: DeviceKind,
  path: string,
  job: (fd: number) => Promise<Result>,
): Promise<Result> {
  let result: Result | undefined;
  const keepResult = async (fd: number): Promise<void> => {
    result = await job(fd);
  };
  await system.close(await openDevice(system, kind, path, keepResult));
  return result as Result;
}
