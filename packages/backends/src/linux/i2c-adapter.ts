import { printable } from '@oledkit/core/internal';
import * as abi from './abi.js';
import { kernelNameOf, readBytes, readText } from './files.js';
import { allocate, type System } from './system/system.js';

/** What an adapter's driver says that it can do. */
export interface AdapterAbilities {
  /** What it can send: any message, or only SMBus blocks of up to 32 bytes, or neither. */
  readonly sends: 'i2c' | 'smbus' | 'nothing';
  /** Whether it can go on sending when nobody acknowledges. */
  readonly ignoresNak: boolean;
}

/** What /sys tells of an I2C bus. For a multiplexer's channel, the facts are its adapter's. */
export interface I2cAdapter {
  readonly path: string;
  /** The bus's number, also when the path is a udev link. "N" stands for an unknown one. */
  readonly bus: string;
  /** The bus that has the wires: this one, or that of its multiplexer. */
  readonly rootBus: string;
  /** The driver's name for the adapter, or nothing. Safe to print. */
  readonly name: string;
  /** The clock in hertz, which the device tree fixes at boot. Other adapters do not tell it. */
  readonly speed: number | undefined;
  readonly isUsb: boolean;
  /** The most bytes that may follow the first in one message. */
  readonly longestWrite: number;
  /** An unusual errno by which its driver says that nobody answered. */
  readonly noAnswerErrno: string | undefined;
}

/** i2c-dev refuses a message over 8192 bytes. */
const LONGEST_MESSAGE: number = 8192;
const USB_ADAPTERS: RegExp = /CP2112|CP2615|MCP2221|FT260|CH34[17]|dln2|diolan|OSIF|usb/i;

interface Quirk {
  readonly name: RegExp;
  readonly longestMessage: number;
  readonly noAnswerErrno?: string;
}

/** Adapters that spoil a long message and report success, so that their limit cannot be learned. */
const QUIRKS: readonly Quirk[] = [
  // Its driver cuts the length to 8 bits.
  { name: /CP2112/i, longestMessage: 61, noAnswerErrno: 'ETIMEDOUT' },
  // In Linux 6.1, its driver starts a new message every 60 bytes, without our control byte.
  { name: /FT260/i, longestMessage: 60 },
];

/**
 * In seconds at the stated clock. The kernel gives a message one second, and an idle Pi 3 runs its
 * bus at 5/8 of the setting.
 */
const LONGEST_MESSAGE_TIME: number = 0.25;
const CLOCKS_PER_BYTE: number = 9;

export async function askAbilities(system: System, fd: number): Promise<AdapterAbilities> {
  const functions = allocate(system.wordSize);
  await system.call('ioctl', fd, abi.I2C_FUNCS, functions);
  const has = (flag: number): boolean => (functions.readUInt32LE() & flag) !== 0;
  if (has(abi.I2C_FUNC_I2C))
    return { sends: 'i2c', ignoresNak: has(abi.I2C_FUNC_PROTOCOL_MANGLING) };
  return {
    sends: has(abi.I2C_FUNC_SMBUS_WRITE_I2C_BLOCK) ? 'smbus' : 'nothing',
    ignoresNak: false,
  };
}

function statedSpeed(bus: string): number | undefined {
  const cell = readBytes(`/sys/bus/i2c/devices/i2c-${bus}/of_node/clock-frequency`);
  return (cell?.length === 4 && cell.readUInt32BE()) || undefined;
}

/** A bus, then the one that its multiplexer is on, and so on, each with its name. */
function chainOf(bus: string, depth: number = 0): { bus: string; name: string }[] {
  const name = printable(readText(`/sys/class/i2c-dev/i2c-${bus}/name`) ?? '');
  const parent = /^i2c-(\d+)-mux/.exec(name)?.[1];
  return [{ bus, name }, ...(parent && depth < 8 ? chainOf(parent, depth + 1) : [])];
}

/** `choice` is a bus's number or path. It opens nothing. */
export function findAdapter(choice: number | string): I2cAdapter {
  const path = typeof choice === 'number' ? `/dev/i2c-${choice}` : choice;
  const chain = chainOf(/^i2c-(\d+)$/.exec(kernelNameOf(path))?.[1] ?? 'N');
  const { bus: rootBus, name } = chain[chain.length - 1];
  const speed = statedSpeed(rootBus) ?? statedSpeed(chain[0].bus);
  const quirk = QUIRKS.find((each) => each.name.test(name));
  const longestMessage = Math.min(
    quirk?.longestMessage ?? LONGEST_MESSAGE,
    Math.floor(((speed ?? Infinity) * LONGEST_MESSAGE_TIME) / CLOCKS_PER_BYTE),
  );
  const longestWrite = Math.max(1, longestMessage - 1);
  const isUsb = USB_ADAPTERS.test(name);
  return {
    path,
    bus: chain[0].bus,
    rootBus,
    name,
    speed,
    isUsb,
    longestWrite,
    noAnswerErrno: quirk?.noAnswerErrno,
  };
}
