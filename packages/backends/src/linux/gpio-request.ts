import { OledError } from '@oledkit/core';
import { printable } from '@oledkit/core/internal';
import * as abi from './abi.js';
import { errnoOf, withDevice } from './device-files.js';
import { type GpioChip, readName } from './gpio-chips.js';
import { allocate, type Libc } from './libc.js';

/** A line's job. An output's level, or the edges of an input that `waitForEdge` reports. */
export type LineMode = 'low' | 'high' | 'input' | 'rising' | 'falling';

export interface LineRequest {
  /** The option that named the line, for messages. */
  readonly name: string;
  /** Its number on the chip: the BCM number on a Raspberry Pi. */
  readonly line: number;
  readonly mode: LineMode;
}

/**
 * Each output gets the pull resistor that matches its first level. Some kernels turn a released
 * line into an input, and a Pi's GPIO 9 to 27 are pulled down from boot, which would hold a panel
 * in reset once the program ends. The pull outlasts the request, so the level does too.
 */
const FLAGS: Readonly<Record<LineMode, number>> = {
  low: abi.GPIO_V2_LINE_FLAG_OUTPUT | abi.GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN,
  high: abi.GPIO_V2_LINE_FLAG_OUTPUT | abi.GPIO_V2_LINE_FLAG_BIAS_PULL_UP,
  input: abi.GPIO_V2_LINE_FLAG_INPUT | abi.GPIO_V2_LINE_FLAG_BIAS_DISABLED,
  rising:
    abi.GPIO_V2_LINE_FLAG_INPUT |
    abi.GPIO_V2_LINE_FLAG_BIAS_DISABLED |
    abi.GPIO_V2_LINE_FLAG_EDGE_RISING,
  falling:
    abi.GPIO_V2_LINE_FLAG_INPUT |
    abi.GPIO_V2_LINE_FLAG_BIAS_DISABLED |
    abi.GPIO_V2_LINE_FLAG_EDGE_FALLING,
};

const ANY_BIAS: number =
  abi.GPIO_V2_LINE_FLAG_BIAS_PULL_UP |
  abi.GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN |
  abi.GPIO_V2_LINE_FLAG_BIAS_DISABLED;

/** Builds a gpio_v2_line_config: flags for the first mode, and attributes for levels and the rest. */
function packConfig(modes: readonly LineMode[], omittedFlags: number): Buffer {
  const attribute = abi.GPIO_V2_LINE_CONFIG_ATTRIBUTE;
  const config = allocate(abi.GPIO_V2_LINE_CONFIG.sizeof);
  const linesIn = (mode: LineMode): number =>
    modes.reduce((mask, other, index) => (other === mode ? mask | (1 << index) : mask), 0);
  const [firstMode, ...otherModes] = new Set(modes);
  config.writeUInt32LE(FLAGS[firstMode] & ~omittedFlags, abi.GPIO_V2_LINE_CONFIG.flags);
  // Without levels in the request, an output would start low and reset the panel.
  const attributes = [
    [abi.GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, linesIn('high'), linesIn('high') | linesIn('low')],
    ...otherModes.map((mode) => [
      abi.GPIO_V2_LINE_ATTR_ID_FLAGS,
      FLAGS[mode] & ~omittedFlags,
      linesIn(mode),
    ]),
  ];
  config.writeUInt32LE(attributes.length, abi.GPIO_V2_LINE_CONFIG.num_attrs);
  for (const [index, [id, values, mask]] of attributes.entries()) {
    const start = abi.GPIO_V2_LINE_CONFIG.attrs + index * attribute.sizeof;
    config.writeUInt32LE(id, start + attribute['attr.id']);
    config.writeUInt32LE(values, start + attribute['attr.values']);
    config.writeUInt32LE(mask, start + attribute.mask);
  }
  return config;
}

/** Most drivers without pull resistors ignore a bias. One that refuses it is asked again without. */
export function applyConfig(modes: readonly LineMode[], apply: (config: Buffer) => void): void {
  try {
    apply(packConfig(modes, 0));
  } catch (error) {
    if (errnoOf(error) !== 'EINVAL' && errnoOf(error) !== 'ENOTSUP') throw error;
    apply(packConfig(modes, ANY_BIAS));
  }
}

/** Who holds a line, or undefined when it is free. */
function holderOf(libc: Libc, chipFd: number, line: number): string | undefined {
  const info = allocate(abi.GPIO_V2_LINE_INFO.sizeof);
  info.writeUInt32LE(line, abi.GPIO_V2_LINE_INFO.offset);
  libc.ioctl(chipFd, abi.GPIO_V2_GET_LINEINFO_IOCTL, info);
  if (!(info.readUInt32LE(abi.GPIO_V2_LINE_INFO.flags) & abi.GPIO_V2_LINE_FLAG_USED)) {
    return undefined;
  }
  return readName(info, abi.GPIO_V2_LINE_INFO.consumer) || 'the kernel';
}

function describe(chip: GpioChip, lines: readonly LineRequest[]): string {
  const list = lines.map(({ name, line }) => `${line} (${name})`).join(', ');
  return `GPIO ${list} on ${printable(chip.path)}`;
}

function explainRefusal(
  libc: Libc,
  chipFd: number,
  chip: GpioChip,
  lines: readonly LineRequest[],
  cause: unknown,
): unknown {
  if (errnoOf(cause) === 'EBUSY') {
    for (const request of lines) {
      const holder = holderOf(libc, chipFd, request.line);
      if (holder === undefined) continue;
      return new OledError(
        'DEVICE_BUSY',
        `${describe(chip, [request])} is in use by "${holder}". Close or stop that, or move the ` +
          'wire to a free pin; "gpioinfo" lists them.',
        { cause },
      );
    }
  }
  if (!['EBUSY', 'EINVAL', 'ENXIO', 'ENOTSUP'].includes(errnoOf(cause) ?? '')) return cause;
  return new OledError(
    errnoOf(cause) === 'EBUSY' ? 'DEVICE_BUSY' : 'UNSUPPORTED',
    `The kernel refused ${describe(chip, lines)} with ${errnoOf(cause)}. A pin may belong to ` +
      'another interface or lack interrupts, or Linux is older than 5.10. Try other pins.',
    { cause },
  );
}

/** Claims the lines, each in its mode from the first moment, and returns their descriptor. */
export function requestLines(libc: Libc, chip: GpioChip, lines: readonly LineRequest[]): number {
  const missing = lines.find(({ line }) => line >= chip.lineCount);
  if (missing) {
    throw new OledError(
      'INVALID_ARGUMENT',
      `There is no ${describe(chip, [missing])}, which has lines 0 to ${chip.lineCount - 1}. ` +
        'On a Raspberry Pi, give the BCM number.',
    );
  }
  const layout = abi.GPIO_V2_LINE_REQUEST;
  const request = allocate(layout.sizeof);
  for (const [index, { line }] of lines.entries()) {
    request.writeUInt32LE(line, layout.offsets + 4 * index);
  }
  request.writeUInt32LE(lines.length, layout.num_lines);
  // A second copy of the program can then name the first in its error.
  request.write(`oledkit, process ${process.pid}`, layout.consumer);
  const modes = lines.map(({ mode }) => mode);
  withDevice('gpio', chip.path, (chipFd) => {
    try {
      applyConfig(modes, (config) => {
        request.set(config, layout.config);
        libc.ioctl(chipFd, abi.GPIO_V2_GET_LINE_IOCTL, request);
      });
    } catch (cause) {
      throw explainRefusal(libc, chipFd, chip, lines, cause);
    }
  });
  return request.readInt32LE(layout.fd);
}
