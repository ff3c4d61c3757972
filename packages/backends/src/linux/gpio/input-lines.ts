import { OledError } from '@oledkit/core';
import { printable } from '@oledkit/core/internal';
import { pause } from '../../pause.js';
import * as abi from '../abi.js';
import { deviceError, errnoOf } from '../device-files.js';
import type { Handle } from '../system/handle.js';
import { EDGE_SYSTEM, withSystem } from '../system/shared-systems.js';
import { allocate } from '../system/system.js';
import { type ChipChoice, findChip, type GpioChip } from './chips.js';
import { applyConfig, type Bias, type LineMode, type LineRequest } from './config.js';
import { openLines } from './request.js';

export interface InputLine {
  /** The option that named the line, for messages. */
  readonly name: string;
  readonly line: number;
  readonly bias: Bias;
  /** Default: an input that reports both edges. */
  readonly mode?: LineMode;
}

export interface LineEdge {
  /** Its number on the chip. */
  readonly line: number;
  /** The level after the edge. */
  readonly level: 0 | 1;
  /** When it was seen, in milliseconds on the clock of `process.hrtime`. */
  readonly time: number;
}

export interface EdgeListener {
  /** Is called for every edge, in order. It must not throw. */
  onEdge(edge: LineEdge): void;
  /** Is called when the lines are lost. They are claimed again as soon as that is possible. */
  onError(error: OledError): void;
  /** Milliseconds between two reads, for lines that have no interrupt. Default: those are refused. */
  readonly pollInterval?: number;
}

/** Milliseconds before each try to claim lost lines again. */
const RESTORE_INTERVAL: number = 250;

const now = (): number => Number(process.hrtime.bigint()) / 1e6;

/**
 * Watches up to 31 lines of one chip, and keeps the process alive until `close`. The first edge
 * comes in a later turn of the event loop than the result.
 */
export function openInputLines(
  choice: ChipChoice,
  lines: readonly InputLine[],
  listener: EdgeListener,
): Promise<InputLines> {
  // Releasing the system takes no turn of the event loop, as the lines hold it by then.
  return withSystem(EDGE_SYSTEM, async (system) =>
    InputLines.open(await findChip(system, choice), lines, listener),
  );
}

export class InputLines {
  /** Each line's level at opening, in the order given. */
  levels: readonly (0 | 1)[] = [];
  readonly #chip: GpioChip;
  readonly #listener: EdgeListener;
  readonly #closed: AbortController = new AbortController();
  /** By line, the level that the listener was last told. */
  readonly #told: Map<number, 0 | 1> = new Map();
  #requests: readonly LineRequest[];
  #handle!: Handle;
  /**
   * Added to the kernel's time stamps, in milliseconds. In Node, `process.hrtime` is the kernel's own
   * clock and this stays 0. Bun and Deno count from their start, so their edges seem to come from
   * the future, and this moves them back to the present.
   */
  #clockShift: number = 0;
  #isPolled: boolean = false;
  #isRestoring: boolean = false;

  static async open(
    chip: GpioChip,
    requests: readonly InputLine[],
    listener: EdgeListener,
  ): Promise<InputLines> {
    const lines = new InputLines(chip, requests, listener);
    await lines.#claim();
    try {
      lines.levels = await lines.read();
      for (const [index, { line }] of requests.entries())
        lines.#told.set(line, lines.levels[index]);
      lines.#handle.lossListeners.add((error) => void lines.#restore(error));
      lines.#listen();
    } catch (cause) {
      await lines.close();
      throw deviceError('gpio', chip.path, cause);
    }
    return lines;
  }

  private constructor(chip: GpioChip, lines: readonly InputLine[], listener: EdgeListener) {
    this.#chip = chip;
    this.#listener = listener;
    this.#requests = lines.map((line: InputLine): LineRequest => ({ mode: 'both', ...line }));
  }

  /** Each line's present level, in the order given. */
  async read(): Promise<(0 | 1)[]> {
    const values = allocate(abi.GPIO_V2_LINE_VALUES.sizeof);
    values.writeUInt32LE(2 ** this.#requests.length - 1, abi.GPIO_V2_LINE_VALUES.mask);
    await this.#handle.ioctl(abi.GPIO_V2_LINE_GET_VALUES_IOCTL, values);
    const bits = values.readUInt32LE(abi.GPIO_V2_LINE_VALUES.bits);
    return this.#requests.map((_, index): 0 | 1 => ((bits >> index) & 1) as 0 | 1);
  }

  /** Gives every line a new mode, without letting go of it. */
  async configure(mode: LineMode): Promise<void> {
    const requests = this.#requestsIn(mode);
    try {
      const { system, fd } = this.#handle;
      await applyConfig(requests, (config) =>
        system.call('ioctl', fd, abi.GPIO_V2_LINE_SET_CONFIG_IOCTL, config),
      );
      this.#requests = requests;
    } catch (cause) {
      if (errnoOf(cause) !== 'ENXIO') throw this.#handle.noteFailure(cause);
      throw new OledError(
        'UNSUPPORTED',
        `That line of ${printable(this.#chip.path)} cannot raise an interrupt. Use another line, ` +
          'or leave the interrupt option out.',
        { cause },
      );
    }
  }

  /** Lets go of the lines. The listener is not called again. */
  close(): Promise<void> {
    this.#closed.abort();
    return this.#handle.close();
  }

  #requestsIn(mode: LineMode): LineRequest[] {
    return this.#requests.map((request): LineRequest => ({ ...request, mode }));
  }

  /** Amlogic chips, some banks of Allwinner chips and many port expanders have no interrupts. */
  async #claim(): Promise<void> {
    try {
      this.#handle = await openLines(this.#chip, () => this.#requests, EDGE_SYSTEM);
    } catch (error) {
      const mayPoll = this.#listener.pollInterval !== undefined && !this.#isPolled;
      if (!mayPoll || (error as OledError).code !== 'UNSUPPORTED') throw error;
      this.#isPolled = true;
      this.#requests = this.#requestsIn('input');
      await this.#claim();
    }
  }

  #listen(): void {
    const onError = (cause: unknown): void => void this.#restore(this.#handle.noteFailure(cause));
    if (this.#isPolled) this.#poll().catch(onError);
    else
      this.#handle.system.watch(this.#handle.fd, {
        onData: (bytes) => this.#tellEdges(bytes),
        onError,
      });
  }

  /** It goes on until a read fails, as it does once the lines are closed or lost. */
  async #poll(): Promise<never> {
    for (;;) {
      await pause(this.#listener.pollInterval as number, this.#closed.signal);
      this.#tellChanges(await this.read());
    }
  }

  #tellEdges(events: Buffer): void {
    const layout = abi.GPIO_V2_LINE_EVENT;
    const stampAt = (start: number): number =>
      Number(events.readBigUInt64LE(start + layout.timestamp_ns)) / 1e6;
    this.#clockShift = Math.min(this.#clockShift, now() - stampAt(events.length - layout.sizeof));
    for (let start = 0; start < events.length; start += layout.sizeof) {
      const kind = events.readUInt32LE(start + layout.id);
      this.#tell({
        line: events.readUInt32LE(start + layout.offset),
        level: kind === abi.GPIO_V2_LINE_EVENT_RISING_EDGE ? 1 : 0,
        time: stampAt(start) + this.#clockShift,
      });
    }
  }

  #tellChanges(levels: readonly (0 | 1)[]): void {
    const time = now();
    for (const [index, { line }] of this.#requests.entries()) {
      if (levels[index] !== this.#told.get(line)) this.#tell({ line, level: levels[index], time });
    }
  }

  #tell(edge: LineEdge): void {
    this.#told.set(edge.line, edge.level);
    if (!this.#closed.signal.aborted) this.#listener.onEdge(edge);
  }

  /** Reports the loss, tries until it has the lines again, and then tells what changed meanwhile. */
  async #restore(loss: OledError): Promise<void> {
    const { signal } = this.#closed;
    if (signal.aborted || this.#isRestoring) return;
    this.#isRestoring = true;
    this.#listener.onError(loss);
    while (this.#isRestoring && !signal.aborted) {
      await pause(RESTORE_INTERVAL, signal);
      try {
        await this.#handle.restore();
        const levels = await this.read();
        this.#listen();
        this.#isRestoring = false;
        this.#tellChanges(levels);
      } catch {
        // The listener already knows that the lines are lost.
      }
    }
  }
}
