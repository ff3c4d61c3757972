import { OledError } from '@oledkit/core';
import { errnoOf, goneError } from '../device-files.js';
import { mayBeUnplugged, Presence } from '../presence.js';
import { holdSystem, type SystemHold } from './shared-systems.js';
import type { System } from './system.js';

/** A descriptor that is ready for use, and the device in /dev that it belongs to. */
export interface Opened {
  readonly fd: number;
  readonly path: string;
}

/** How to get a descriptor, and what its failures mean. */
export interface Recipe {
  readonly systemName: string;
  /** It is also called to open the device again. If it fails, it leaves nothing open. */
  open(system: System): Promise<Opened>;
  explain(cause: unknown): OledError;
}

/** What drivers say of a device that was removed. I2C adapters say EIO, as for any other fault. */
const GONE: readonly string[] = ['ENODEV', 'ESHUTDOWN'];

/**
 * An open device or set of GPIO lines. It closes its descriptor as soon as the device vanishes.
 * `restore` opens it again after that, or after its system has stopped.
 */
export class Handle {
  /** Each is called when the device vanishes while no call is there to fail. */
  readonly lossListeners: Set<(error: OledError) => void> = new Set();
  readonly #recipe: Recipe;
  #hold!: SystemHold;
  #opened!: Opened;
  #presence!: Presence;
  /** Set from the moment that the device vanishes until it is open again. */
  #loss: { readonly error: OledError; readonly closed: Promise<void> } | undefined;
  #opening: Promise<void> | undefined;
  #closing: Promise<void> | undefined;

  static async open(recipe: Recipe): Promise<Handle> {
    const handle = new Handle(recipe);
    await handle.#open();
    return handle;
  }

  private constructor(recipe: Recipe) {
    this.#recipe = recipe;
  }

  get system(): System {
    return this.#hold.system;
  }

  /** Why it needs `restore`, if it does. */
  get failure(): OledError | undefined {
    return this.#loss?.error ?? this.system.failure;
  }

  /** It throws once the number is no longer ours. */
  get fd(): number {
    if (this.#closing) throw new OledError('CLOSED', 'This device is closed. Open it again first.');
    if (this.failure) throw this.failure;
    return this.#opened.fd;
  }

  /** Makes a call that does not wait on a bus. */
  async ioctl(request: number, argument: Buffer): Promise<void> {
    try {
      await this.system.call('ioctl', this.fd, request, argument);
    } catch (cause) {
      throw this.noteFailure(cause);
    }
  }

  /** Gives the error to report for a failed call, and closes the device if it has vanished. */
  noteFailure(cause: unknown): OledError {
    const isGone = GONE.includes(errnoOf(cause) ?? '') || this.#presence.isGone();
    return isGone && !this.#closing ? this.#lose(cause) : this.#recipe.explain(cause);
  }

  /** Opens the device again if it has a `failure`. It rejects while the device is still away. */
  async restore(): Promise<void> {
    if (this.#closing || !this.failure) return;
    this.#opening ??= this.#open().finally((): void => {
      this.#opening = undefined;
    });
    await this.#opening;
  }

  /** It is safe to call this twice. */
  close(): Promise<void> {
    this.#closing ??= this.#close();
    return this.#closing;
  }

  #lose(cause?: unknown): OledError {
    const { fd, path } = this.#opened;
    this.#presence.stop();
    this.#loss ??= { error: goneError(path, cause), closed: this.system.close(fd) };
    return this.#loss.error;
  }

  #tellOfLoss(): void {
    const error = this.#lose();
    for (const listener of this.lossListeners) listener(error);
  }

  async #open(): Promise<void> {
    await this.#loss?.closed;
    const hold = await holdSystem(this.#recipe.systemName);
    try {
      this.#opened = await this.#recipe.open(hold.system);
    } catch (cause) {
      await hold.release();
      const error = this.#recipe.explain(cause);
      // Advice on how to enable a bus would mislead someone who has only pulled a plug.
      throw this.#loss && errnoOf(error.cause) === 'ENOENT' ? this.#loss.error : error;
    }
    const earlier: SystemHold | undefined = this.#hold;
    this.#hold = hold;
    this.#loss = undefined;
    this.#presence?.stop();
    this.#presence = new Presence(this.#opened.path);
    if (mayBeUnplugged(this.#opened.path)) this.#presence.watch(() => this.#tellOfLoss());
    await earlier?.release();
  }

  async #close(): Promise<void> {
    if (this.#opening) await this.#opening.catch((): void => undefined);
    this.#presence.stop();
    await (this.#loss?.closed ?? this.system.close(this.#opened.fd));
    await this.#hold.release();
  }
}
