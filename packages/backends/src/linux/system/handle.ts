import { OledError } from '@oledkit/core';
import { holdSystem, type SystemHold } from './shared-systems.js';
import type { System } from './system.js';

/** How to get a descriptor, and what its failures mean. */
export interface Recipe {
  readonly systemName: string;
  /** Gives a descriptor that is ready for use, or leaves none open. */
  open(system: System): Promise<number>;
  explain(cause: unknown): OledError;
}

/** An open device or set of lines, which can be opened anew if its system stops. */
export class Handle {
  readonly recipe: Recipe;
  #hold!: SystemHold;
  #fd!: number;
  #opening: Promise<void> | undefined;
  #closing: Promise<void> | undefined;

  static async open(recipe: Recipe): Promise<Handle> {
    const handle = new Handle(recipe);
    await handle.#open();
    return handle;
  }

  private constructor(recipe: Recipe) {
    this.recipe = recipe;
  }

  get system(): System {
    return this.#hold.system;
  }

  /** It throws once the number is no longer ours. */
  get fd(): number {
    if (this.#closing) throw new OledError('CLOSED', 'This device is closed. Open it again first.');
    if (this.system.failure) throw this.system.failure;
    return this.#fd;
  }

  /** A call that does not wait on a bus. */
  async ioctl(request: number, argument: Buffer): Promise<void> {
    try {
      await this.system.call('ioctl', this.fd, request, argument);
    } catch (cause) {
      throw this.recipe.explain(cause);
    }
  }

  /** Opens it again if its system has stopped. */
  async restore(): Promise<void> {
    if (this.#closing || !this.system.failure) return;
    this.#opening ??= this.#open().finally((): void => {
      this.#opening = undefined;
    });
    await this.#opening;
  }

  /** Safe twice. */
  close(): Promise<void> {
    this.#closing ??= this.#close();
    return this.#closing;
  }

  async #open(): Promise<void> {
    const hold = await holdSystem(this.recipe.systemName);
    try {
      this.#fd = await this.recipe.open(hold.system);
    } catch (cause) {
      await hold.release();
      throw this.recipe.explain(cause);
    }
    const stopped: SystemHold | undefined = this.#hold;
    this.#hold = hold;
    await stopped?.release();
  }

  async #close(): Promise<void> {
    await this.#opening?.catch((): void => undefined);
    await this.system.close(this.#fd);
    await this.#hold.release();
  }
}
