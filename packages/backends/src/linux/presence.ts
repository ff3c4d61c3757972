import { statSync } from 'node:fs';
import { kernelFolderOf, kernelNameOf } from './files.js';

/** Milliseconds between two looks at an open device. */
const LOOK_INTERVAL: number = 1000;

/**
 * Changes when the device is removed, even if another takes its name at once. A container's /dev
 * holds copies that never go away, so the kernel's own list in /sys is asked too.
 */
function identityOf(path: string): string | undefined {
  try {
    return `${statSync(path).ino} ${kernelFolderOf(path)}`;
  } catch {
    return undefined;
  }
}

/**
 * Whether a device should be watched while nothing is written to it. Those on the board itself stay
 * where they are. If /sys is hidden, I2C adapters are watched, as only they can block the kernel.
 */
export function mayBeUnplugged(path: string): boolean {
  return kernelFolderOf(path)?.includes('/usb') ?? !/^(spidev|gpiochip)/.test(kernelNameOf(path));
}

/**
 * Notices that an open device has vanished. That matters because the kernel cannot finish removing
 * an I2C adapter while a program has it open, and until then it handles nothing else on that USB hub.
 */
export class Presence {
  readonly #path: string;
  readonly #identity: string | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(path: string) {
    this.#path = path;
    this.#identity = identityOf(path);
  }

  isGone(): boolean {
    return identityOf(this.#path) !== this.#identity;
  }

  /** Calls `onGone` at most once. The timer does not keep the process alive. */
  watch(onGone: () => void): void {
    this.#timer = setInterval((): void => {
      if (!this.isGone()) return;
      this.stop();
      onGone();
    }, LOOK_INTERVAL).unref();
  }

  stop(): void {
    clearInterval(this.#timer);
  }
}
