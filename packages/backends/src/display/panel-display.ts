import { OledError, Surface } from '@oledkit/core';
import { checkFlag, warnOnce } from '@oledkit/core/internal';
import type { Command } from '../controllers/controller.js';
import { checkKeys } from '../option-keys.js';
import type { ChipSetting } from '../panels/chip-settings.js';
import type { Panel } from '../panels/panel.js';
import type { Cost } from '../transports/cost.js';
import type { Transport } from '../transports/transport.js';
import { bandOf } from './band.js';
import { BatchBuilder } from './batch.js';
import { BatchQueue } from './batch-queue.js';
import { Bus } from './bus.js';
import {
  applySetting,
  copyCommands,
  sendRaw,
  setBrightness,
  setContrast,
  setFrameRate,
  setLocked,
  setMode,
  setPower,
  setStartLine,
  switchedOff,
} from './controls.js';
import { estimateCurrent } from './current.js';
import { Dimmer } from './dimmer.js';
import type { Display, FlushResult, FrameRate, ScrollOptions } from './display.js';
import { createFramePath } from './frame-path.js';
import { startScroll, stopScroll } from './hardware-scroll.js';
import { IdleTimer } from './idle-timer.js';
import type { CheckedOptions } from './options.js';
import { afterCallbacks, asOledError, Outcome } from './outcome.js';
import { initialState, type PanelState, type Wanted } from './panel-state.js';
import { PixelShift } from './pixel-shift.js';
import { attempt, powerDown, powerUp } from './power.js';
import { Reconciler } from './reconciler.js';
import { Sender } from './sender.js';

/** Holds the wanted state. Each call edits that, and asks for a batch that brings the chips to it. */
export class PanelDisplay implements Display {
  readonly surface: Surface;
  readonly panel: Panel;
  readonly transport: Transport;
  readonly rotation: Display['rotation'];
  readonly levels: Display['levels'];
  readonly band: Display['band'];
  readonly #options: CheckedOptions;
  readonly #bus: Bus;
  readonly #sender: Sender;
  readonly #queue: BatchQueue;
  readonly #idle: IdleTimer | undefined;
  readonly #dimmer: Dimmer;
  readonly #shift: PixelShift | undefined;
  readonly #intervals: NodeJS.Timeout[] = [];
  #state: PanelState;
  #closing: Promise<void> | undefined;
  #switchingOff: Promise<void> | undefined;
  #isTransportClosed: boolean = false;
  #closedRefusal: Promise<never> | undefined;

  private constructor(options: CheckedOptions, transport: Transport, cost: Cost, retries: number) {
    const { panel, rotation, levels, keep, idle, pixelShift, onError } = options;
    const [width, height] =
      rotation % 180 === 0 ? [panel.width, panel.height] : [panel.height, panel.width];
    this.surface = new Surface(width, height, { antialias: levels > 2, color: panel.color });
    this.panel = panel;
    this.transport = transport;
    this.rotation = rotation;
    this.levels = levels;
    this.band = bandOf(panel, rotation);
    this.#options = options;
    this.#state = initialState(options);
    this.#idle = idle && new IdleTimer(idle, (): void => this.#sendUnasked({}));
    this.#dimmer = new Dimmer(this.#idle);
    this.#shift = pixelShift && new PixelShift(this.surface, pixelShift.distance);
    const path = createFramePath(options, cost);
    const reconciler = new Reconciler(this.#state, path, keep, this.#dimmer);
    const builder = new BatchBuilder(panel.controller, path.planner);
    this.#bus = new Bus(transport);
    this.#sender = new Sender(this.#bus, reconciler, builder, retries);
    this.#queue = new BatchQueue(this.#sender, onError);
  }

  /** Powers the panel up and sets it up, through a transport that is open. */
  static async open(
    options: CheckedOptions,
    transport: Transport,
    cost: Cost,
    retries: number,
  ): Promise<PanelDisplay> {
    const display = new PanelDisplay(options, transport, cost, retries);
    await powerUp(options, transport);
    try {
      await display.#queue.addControl({ state: display.#state });
    } catch (error) {
      // Nobody will get this display, so it must not go on healing.
      await display.#queue.drain();
      throw error;
    }
    display.#startTimers();
    return display;
  }

  /** The transport has lost its device between two writes. That counts as a failed write. */
  noteLoss(error: OledError): void {
    this.#bus.noteLoss(error);
    this.#sendUnasked({ refreshes: true });
  }

  flush(): Promise<FlushResult> {
    if (this.#closing) return this.#refuseAsClosed();
    if (this.#state.scroll) this.#state = stopScroll(this.#state);
    const pixels = this.#shift?.hold(this.surface.pixels) ?? this.surface.pixels;
    return this.#queue.addFlush({ state: this.#state, pixels, isFlushed: true });
  }

  close(options: { readonly off?: boolean } = {}): Promise<void> {
    const outcome = new Outcome<void>(this.#options.onError);
    this.#close(options).then(outcome.resolve, (error: OledError): void => outcome.fail(error));
    return outcome.promise;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  setContrast(contrast: number): Promise<void> {
    return this.#change((state) => setContrast(state, contrast));
  }

  setBrightness(brightness: number): Promise<void> {
    return this.#change((state) => setBrightness(state, brightness));
  }

  setInverted(inverted: boolean): Promise<void> {
    return this.#change((state) => setMode(state, 'inverted', inverted));
  }

  setAllOn(allOn: boolean): Promise<void> {
    return this.#change((state) => setMode(state, 'allOn', allOn));
  }

  sleep(): Promise<void> {
    return this.#change((state) => setPower(state, false));
  }

  wake(): Promise<void> {
    this.#idle?.noteActivity();
    return this.#change((state) => setPower(state, true));
  }

  noteActivity(): boolean {
    const wasAsleep = this.#idle?.isAsleep ?? false;
    if (this.#idle?.noteActivity()) this.#sendUnasked({});
    return wasAsleep;
  }

  setFrameRate(rate: FrameRate): Promise<void> {
    return this.#change((state) => setFrameRate(state, rate));
  }

  setLocked(locked: boolean): Promise<void> {
    return this.#change((state) => setLocked(state, locked));
  }

  setStartLine(line: number): Promise<void> {
    return this.#change((state) => setStartLine(state, line));
  }

  apply(setting: ChipSetting): Promise<void> {
    return this.#change((state) => applySetting(state, setting));
  }

  startScroll(options: ScrollOptions): Promise<void> {
    return this.#change((state) => startScroll(state, this.rotation, options));
  }

  stopScroll(): Promise<void> {
    return this.#change(stopScroll);
  }

  refresh(): Promise<void> {
    return this.#ask(() => ({ state: this.#state, refreshes: true }));
  }

  send(commands: readonly Command[]): Promise<void> {
    return this.#ask(() => sendRaw(this.#state, this.levels, copyCommands('commands', commands)));
  }

  estimateCurrent(): number {
    return estimateCurrent(this.surface, this.#dimmer.applyTo(this.#state));
  }

  #change(control: (state: PanelState) => PanelState): Promise<void> {
    return this.#ask((): Wanted => ({ state: control(this.#state) }));
  }

  /** If `want` throws, nothing has changed. */
  #ask(want: () => Wanted): Promise<void> {
    if (this.#closing) return this.#refuseAsClosed();
    let wanted: Wanted;
    try {
      wanted = want();
    } catch (error) {
      return this.#refuse(asOledError(error));
    }
    this.#state = wanted.state;
    return this.#queue.addControl(wanted);
  }

  /** Nobody awaits it, so a failure goes to `onError`. */
  #sendUnasked(wanted: Omit<Wanted, 'state'>): void {
    if (!this.#closing) void this.#queue.addControl({ ...wanted, state: this.#state });
  }

  #refuse(error: OledError): Promise<never> {
    const outcome = new Outcome<never>(this.#options.onError);
    outcome.fail(error);
    return outcome.promise;
  }

  /** All such calls share one failure, so that an `onError` which calls `refresh` does not loop. */
  #refuseAsClosed(): Promise<never> {
    this.#closedRefusal ??= this.#refuse(
      new OledError('CLOSED', 'This display is closed. Call openDisplay again.'),
    );
    return this.#closedRefusal;
  }

  /** None keeps the process alive. The refresh and the shift leave a hardware scroll alone. */
  #startTimers(): void {
    const { refreshInterval, pixelShift } = this.#options;
    const repeat = (interval: number | undefined, want: () => Omit<Wanted, 'state'>): void => {
      const tick = (): void => {
        if (!this.#state.scroll) this.#sendUnasked(want());
      };
      if (interval) this.#intervals.push(setInterval(tick, interval).unref());
    };
    repeat(refreshInterval, () => ({ refreshes: true }));
    repeat(pixelShift?.interval, () => ({ pixels: this.#shift?.step() }));
    this.#idle?.noteActivity();
  }

  async #close(options: { readonly off?: boolean }): Promise<void> {
    checkKeys('close', options, ['off']);
    const off = checkFlag('off', options.off ?? false);
    this.#sender.beginClosing();
    if (off) this.#switchingOff ??= this.#switchOff();
    this.#closing ??= this.#closeTransport();
    const results = await Promise.allSettled([off && this.#switchingOff, this.#closing]);
    for (const result of results) if (result.status === 'rejected') throw result.reason;
  }

  /** The supply goes off even if the chip cannot be told. */
  async #switchOff(): Promise<void> {
    try {
      if (!this.#isTransportClosed) {
        this.#bus.startDeadline();
        this.#state = switchedOff(this.#state);
        await this.#queue.addControl({ state: this.#state });
      } else if (!this.#options.supply) {
        warnOnce(
          'This display is closed already, so it stays lit. Give { off: true } to the first close.',
        );
      }
    } finally {
      this.#bus.endDeadline();
      await powerDown(this.#options);
    }
  }

  async #closeTransport(): Promise<void> {
    this.#idle?.stop();
    for (const interval of this.#intervals) clearInterval(interval);
    await this.#queue.drain();
    // The picture stays on the glass after the program, so a wrong one gets a last try.
    if (!this.#switchingOff) this.#queue.heal();
    await this.#queue.drain();
    // So that `onError` has heard of every failure by the time that this resolves.
    await afterCallbacks();
    await afterCallbacks();
    if (this.#switchingOff) await Promise.allSettled([this.#switchingOff]);
    this.#isTransportClosed = true;
    // A late switch-off that failed has started the healing again.
    await this.#queue.drain();
    const closing = attempt('Closing the transport failed', () => this.transport.close?.());
    // A transport whose write hangs may well wait for it here.
    if (this.#bus.timeout) void Promise.allSettled([closing]);
    else await closing;
  }
}
