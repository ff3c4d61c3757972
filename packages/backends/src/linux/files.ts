// Looks into /dev, /proc and /sys. A container or another kernel may lack any file, so nothing throws.
import { readdirSync, readFileSync, realpathSync } from 'node:fs';

export function readBytes(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

/** Without the line end or the zero byte that the kernel puts after a value. */
export function readText(path: string): string | undefined {
  return readBytes(path)?.toString().replace(/\0$/, '').trim();
}

/** The names in a folder. Those that differ only in a number come in numerical order. */
export function listNames(folder: string): string[] {
  try {
    return readdirSync(folder).sort(
      (first, second) => first.length - second.length || (first < second ? -1 : 1),
    );
  } catch {
    return [];
  }
}

/** Where a link, such as one made by udev, leads. Any other path comes back as it is. */
export function followLinks(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}
