import { constants, readdirSync, readFileSync } from 'node:fs';
import { OledError } from '@oledkit/core';
import { messageOf, printable } from '@oledkit/core/internal';
import type { System } from './system/system.js';

/** Also the name of the group that owns such devices on Raspberry Pi OS. */
export type DeviceKind = 'i2c' | 'spi' | 'gpio';

interface KindFacts {
  readonly title: string;
  /** Matches the device's name in /dev. */
  readonly pattern: RegExp;
  /** What to do when there is no such device. */
  readonly enable: string;
}

export const KINDS: Readonly<Record<DeviceKind, KindFacts>> = {
  i2c: {
    title: 'I2C',
    pattern: /^i2c-\d+$/,
    enable:
      'On a Raspberry Pi, enable I2C with "sudo raspi-config nonint do_i2c 0" and reboot. ' +
      'Elsewhere, enable the bus and run "sudo modprobe i2c-dev".',
  },
  spi: {
    title: 'SPI',
    pattern: /^spidev\d+\.\d+$/,
    enable: 'On a Raspberry Pi, enable SPI with "sudo raspi-config nonint do_spi 0" and reboot.',
  },
  gpio: {
    title: 'GPIO',
    pattern: /^gpiochip\d+$/,
    enable: 'GPIO needs Linux 5.10 or later. In a container, pass the device in with --device.',
  },
};

/** The errno name of a failed system call, such as `ENOENT`. */
export function errnoOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** The paths of this machine's devices of one kind, in numerical order. */
export function listDevices(kind: DeviceKind): string[] {
  try {
    return readdirSync('/dev')
      .filter((name) => KINDS[kind].pattern.test(name))
      .sort((first, second) => first.length - second.length || (first < second ? -1 : 1))
      .map((name) => `/dev/${name}`);
  } catch {
    return [];
  }
}

/** A file under /sys, which a container or another kernel may lack. */
export function readSetting(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

/** The error for a failed call that its caller has no better account of. */
export function deviceError(kind: DeviceKind, path: string, cause: unknown): OledError {
  if (cause instanceof OledError) return cause;
  const { title, enable } = KINDS[kind];
  const name = printable(path);
  const errno = errnoOf(cause);
  const others = (): string =>
    `This machine has ${listDevices(kind).join(', ') || `no ${title} device`}.`;
  switch (errno) {
    case 'ENOENT':
    case 'ENOTDIR':
      return new OledError(
        'DEVICE_NOT_FOUND',
        `${name} does not exist: ${title} is not enabled, or the number is wrong. ` +
          `${others()} ${enable}`,
        { cause },
      );
    case 'ENOTTY':
    case 'EISDIR':
      return new OledError('DEVICE_NOT_FOUND', `${name} is no ${title} device. ${others()}`, {
        cause,
      });
    case 'ENODEV':
    case 'ENXIO':
    case 'ESHUTDOWN':
      return new OledError(
        'DEVICE_NOT_FOUND',
        `${name} has gone (${errno}): its adapter was unplugged or its driver unloaded. ` +
          'Restore it, then open the display again.',
        { cause },
      );
    case 'EACCES':
    case 'EPERM':
      return new OledError(
        'PERMISSION_DENIED',
        `This user may not use ${name}. Join its group with "sudo usermod -aG ${kind} $USER", ` +
          'then log in again. If that does not help, run "oledkit doctor".',
        { cause },
      );
    default:
      return new OledError(
        'TRANSFER_FAILED',
        `${name} failed: ${messageOf(cause)}. "dmesg" may have the driver's reason.`,
        { cause },
      );
  }
}

/** Opens a device, lets `prepare` set it up, and gives its descriptor. A failure leaves it closed. */
export async function openDevice(
  system: System,
  kind: DeviceKind,
  path: string,
  prepare: (fd: number) => Promise<void>,
): Promise<number> {
  let fd: number | undefined;
  try {
    // The other two flags keep a mistyped path to a serial port from hanging or taking over.
    fd = await system.open(path, constants.O_RDWR | constants.O_NOCTTY | constants.O_NONBLOCK);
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
