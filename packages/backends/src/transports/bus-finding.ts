/** One thing that `diagnoseBuses` found. Its text is safe to print. */
export interface BusFinding {
  /** What it is about. `system` is the platform, and the route that the system calls take. */
  readonly topic: 'system' | 'i2c' | 'spi' | 'gpio' | 'framebuffer';
  /**
   * A `problem` stops something that this machine has from working. A `warning` matters to some
   * only, such as an interface that is switched off.
   */
  readonly status: 'ok' | 'warning' | 'problem';
  /** What was seen, as a sentence. */
  readonly message: string;
  /** What to do about it. Absent when the status is `ok`. */
  readonly remedy?: string;
}
