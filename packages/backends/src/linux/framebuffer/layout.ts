import { OledError } from '@oledkit/core';
import { printable } from '@oledkit/core/internal';
import * as abi from '../abi.js';
import { withDevice } from '../device-files.js';
import { readText } from '../files.js';
import { THREADLESS_SYSTEM, withSystem } from '../system/shared-systems.js';
import { allocate, type System } from '../system/system.js';
import { driverOf, folderOf } from './find.js';

/** Where one colour lies in a pixel: its lowest bit, and how many bits it has. */
export interface Channel {
  readonly shift: number;
  readonly bits: number;
}

/** The size and depth that a program gives, where the kernel's answer is hidden or not wanted. */
export interface GivenLayout {
  readonly width?: number;
  readonly height?: number;
  readonly depth?: number;
}

/** How the visible picture lies in a framebuffer's memory. */
export interface FramebufferLayout extends Required<GivenLayout> {
  readonly driver: string;
  /** The bytes in a row, with its padding. */
  readonly stride: number;
  /** The place of the first visible pixel. It is not 0, 0 after a program has panned the picture. */
  readonly left: number;
  readonly top: number;
  /** Red, green and blue. They mean nothing at 1 bit a pixel. */
  readonly channels: readonly Channel[];
  /** At 1 bit a pixel, a set bit is dark. */
  readonly isInverted: boolean;
}

const DEPTHS: readonly number[] = [1, 16, 24, 32];

function usualChannels(depth: number): Channel[] {
  const [red, green, blue] = depth === 16 ? [5, 6, 5] : [8, 8, 8];
  return [
    { shift: green + blue, bits: red },
    { shift: blue, bits: green },
    { shift: 0, bits: blue },
  ];
}

async function askDriver(system: System, fd: number): Promise<FramebufferLayout> {
  const fixedFields = abi.fbFixScreeninfo(system.wordSize);
  const fields = abi.FB_VAR_SCREENINFO;
  const [fixed, variable] = [allocate(fixedFields.sizeof), allocate(fields.sizeof)];
  await system.call('ioctl', fd, abi.FBIOGET_FSCREENINFO, fixed);
  await system.call('ioctl', fd, abi.FBIOGET_VSCREENINFO, variable);
  return {
    driver: printable(fixed.toString('utf8', fixedFields.id, fixedFields.id + 16).split('\0')[0]),
    width: variable.readUInt32LE(fields.xres),
    height: variable.readUInt32LE(fields.yres),
    depth: variable.readUInt32LE(fields.bits_per_pixel),
    stride: fixed.readUInt32LE(fixedFields.line_length),
    left: variable.readUInt32LE(fields.xoffset),
    top: variable.readUInt32LE(fields.yoffset),
    channels: [fields.red, fields.green, fields.blue].map((field) => ({
      shift: variable.readUInt32LE(field + abi.FB_BITFIELD.offset),
      bits: variable.readUInt32LE(field + abi.FB_BITFIELD.length),
    })),
    isInverted: fixed.readUInt32LE(fixedFields.visual) === abi.FB_VISUAL_MONO01,
  };
}

/** /sys tells less than the driver does, but reading it needs neither koffi nor perl. */
function readFolder(path: string): Partial<FramebufferLayout> {
  const numbersIn = (file: string): number[] =>
    (readText(`${folderOf(path)}/${file}`)?.match(/\d+/g) ?? []).map(Number);
  const [width, height] = numbersIn('virtual_size');
  const [[depth], [stride]] = [numbersIn('bits_per_pixel'), numbersIn('stride')];
  return { driver: driverOf(path), width, height, depth, stride };
}

/** Asks the driver, or else /sys. What the program gives overrules both. */
export async function readLayout(path: string, given: GivenLayout): Promise<FramebufferLayout> {
  const found: Partial<FramebufferLayout> = await withSystem(THREADLESS_SYSTEM, (system) =>
    withDevice(system, 'framebuffer', path, (fd) => askDriver(system, fd)),
  ).catch(() => readFolder(path));
  const { width = found.width, height = found.height, depth = found.depth } = given;
  const name = printable(path);
  if (!width || !height || !depth) {
    throw new OledError(
      'DEVICE_NOT_FOUND',
      `The size of ${name} is unknown: it is not a framebuffer, or /sys is hidden. ` +
        'Give its width, height and depth, as in "fb:1,width=320,height=240,depth=16".',
    );
  }
  if (!DEPTHS.includes(depth)) {
    throw new OledError(
      'UNSUPPORTED',
      `${name} has ${depth} bits a pixel, and oledkit can draw with ${DEPTHS.join(', ')}. ` +
        `Change that with "fbset -fb ${name} -depth 32".`,
    );
  }
  if (
    depth !== (found.depth ?? depth) ||
    width > (found.width ?? width) ||
    height > (found.height ?? height)
  ) {
    throw new OledError(
      'INVALID_ARGUMENT',
      `${name} is ${found.width}x${found.height} with ${found.depth} bits a pixel, so it cannot ` +
        `show ${width}x${height} with ${depth}. Leave out the width, height and depth.`,
    );
  }
  const { driver = '', left = 0, top = 0, isInverted = false } = found;
  const stride = found.stride || Math.ceil(((found.width ?? width) * depth) / 8);
  const channels = found.channels ?? usualChannels(depth);
  return { driver, width, height, depth, stride, left, top, channels, isInverted };
}
