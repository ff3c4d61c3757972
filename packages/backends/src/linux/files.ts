// Looks into /dev, /proc and /sys. A container or another kernel may lack any file, so nothing throws.
import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename } from 'node:path';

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

/** The folder in /sys of the character device at this path, if the kernel has that device. */
export function kernelFolderOf(path: string): string | undefined {
  try {
    const { rdev } = statSync(path);
    const [major, minor] = [(rdev >> 8) & 0xfff, (rdev & 0xff) | ((rdev >>> 20) << 8)];
    return realpathSync(`/sys/dev/char/${major}:${minor}`);
  } catch {
    return undefined;
  }
}

/** The kernel's name of a device, such as `i2c-7`, even if udev or a container gives it another. */
export function kernelNameOf(path: string): string {
  try {
    return basename(kernelFolderOf(path) ?? realpathSync(path));
  } catch {
    return basename(path);
  }
}
