import { statSync } from 'node:fs';
import { kernelFolderOf } from './files.js';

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
 * Notices that an open device has vanished, also while nothing is written to it. That matters
 * because the kernel cannot finish removing an I2C adapter while a program has it open, and until
 * then it handles no other USB device on that hub.
 */
export class Presence {
  readonly #path: string;
  readonly #identity: string | undefined;
  readonly #timer: NodeJS.Timeout;

  /** `onGone` is called at most once. The timer does not keep the process alive. */
  constructor(path: string, onGone: () => void) {
    this.#path = path;
    this.#identity = identityOf(path);
    this.#timer = setInterval((): void => {
      if (!this.isGone()) return;
      this.stop();
      onGone();
    }, LOOK_INTERVAL).unref();
  }

  isGone(): boolean {
    return identityOf(this.#path) !== this.#identity;
  }

  stop(): void {
    clearInterval(this.#timer);
  }
}
