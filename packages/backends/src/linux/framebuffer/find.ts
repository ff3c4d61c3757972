import { OledError } from '@oledkit/core';
import { printable, quote } from '@oledkit/core/internal';
import { KINDS, listKernelDevices } from '../device-files.js';
import { kernelNameOf, readText } from '../files.js';

/** The kernel cuts a driver's name to this many characters. */
const LONGEST_NAME: number = 15;

/** The folder in /sys that describes a framebuffer. It may not exist. */
export function folderOf(path: string): string {
  return `${KINDS.framebuffer.list}/${kernelNameOf(path)}`;
}

/** The name of a framebuffer's driver, or an empty string. It is safe to print. */
export function driverOf(path: string): string {
  return printable(readText(`${folderOf(path)}/name`) ?? '');
}

/** The whole name wins over a part of one, so that `st7789v` finds `fb_st7789v`. */
function findByDriver(name: string): string {
  const wanted = name.toLowerCase().slice(0, LONGEST_NAME);
  const all = listKernelDevices('framebuffer');
  const exact = all.filter((path) => driverOf(path).toLowerCase() === wanted);
  const matches =
    exact.length > 0 ? exact : all.filter((path) => driverOf(path).toLowerCase().includes(wanted));
  if (matches.length === 1) return matches[0];
  const list = all.map((path) => `${path} (${driverOf(path)})`).join(', ');
  throw new OledError(
    'DEVICE_NOT_FOUND',
    `${matches.length > 0 ? 'More than one' : 'No'} framebuffer has a driver called ${quote(name)}. ` +
      (list
        ? `This machine has ${list}. Give the number of the right one.`
        : `${KINDS.framebuffer.enable} If /sys is hidden, give the number or the path instead.`),
  );
}

/** The path of the framebuffer with this number, path or driver's name. It opens nothing. */
export function findFramebuffer(choice: number | string): string {
  const number = /^(?:fb)?(\d+)$/.exec(`${choice}`)?.[1];
  if (number !== undefined) return `/dev/fb${Number(number)}`;
  return `${choice}`.includes('/') ? `${choice}` : findByDriver(`${choice}`);
}
