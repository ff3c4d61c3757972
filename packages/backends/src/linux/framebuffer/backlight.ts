import { accessSync, constants } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { listNames, readBytes, readText } from '../files.js';

const ALL_BACKLIGHTS: string = '/sys/class/backlight';

/** Its brightness goes from 0 to 1. However low the value that is set, the glass stays lit. */
export interface Backlight {
  readonly atOpening: number;
  set(brightness: number): Promise<void>;
}

/** An OLED's driver has a backlight of its own. An LCD names one in the device tree. */
function findFolder(device: string): string | undefined {
  const [own] = listNames(`${device}/backlight`);
  if (own) return `${device}/backlight/${own}`;
  const handle = readBytes(`${device}/of_node/backlight`);
  return listNames(ALL_BACKLIGHTS)
    .map((name) => `${ALL_BACKLIGHTS}/${name}`)
    .find((folder) => handle && readBytes(`${folder}/device/of_node/phandle`)?.equals(handle));
}

/**
 * The backlight of the device with this folder in /sys, and never that of another screen. It is
 * undefined if there is none, if it can only be on or off, or if this user may not set it.
 */
export function findBacklight(device: string): Backlight | undefined {
  const folder = findFolder(device);
  const most = folder ? Number(readText(`${folder}/max_brightness`)) : 0;
  if (!(most > 1)) return undefined;
  const file = `${folder}/brightness`;
  try {
    accessSync(file, constants.W_OK);
  } catch {
    return undefined;
  }
  return {
    atOpening: Number(readText(file)) / most,
    set: (brightness) => writeFile(file, `${Math.max(1, Math.round(brightness * most))}`),
  };
}
