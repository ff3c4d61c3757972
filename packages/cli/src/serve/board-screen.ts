import { EventEmitter, once } from 'node:events';
import { type InputSource, Surface } from '@oledkit/core';
import { messageOf, quote } from '@oledkit/core/internal';
import { type Child, drawView, type Running, run, type ScreenInfo } from '@oledkit/ui';
import type { LiveDisplay } from '../output/live-display.js';
import type { Board, Entry } from './board.js';
import { boardView, type Help } from './board-view.js';
import type { Controls } from './controls.js';

/** Enough for a marquee. It also bounds the work that a fast sender can cause. */
const FRAMES_A_SECOND: number = 30;
/** A bus that hangs holds up the next frame. */
const LONGEST_WAIT_FOR_FRAME: number = 3000;

/** Keeps the board on the display. It emits `frame` for each one, and `warning`. */
export class BoardScreen extends EventEmitter {
  readonly #display: LiveDisplay;
  readonly #board: Board;
  readonly #controls: Controls;
  /** It is left round each page and not round the screen, so that a picture can do without. */
  #margin: number = 1;
  #running: Running | undefined;

  constructor(display: LiveDisplay, board: Board, controls: Controls) {
    super();
    const { width, height } = display.surface;
    this.#display = display;
    this.#board = board;
    this.#controls = controls;
    this.setMaxListeners(0);
    drawView(new Surface(width, height), ({ theme }: ScreenInfo): Child => {
      this.#margin = Math.max(this.#margin, theme.margin);
      return false;
    });
    for (const part of [board, controls]) part.on('change', (): void => this.#running?.redraw());
  }

  /** The picture, once every change so far has been drawn. */
  async picture(): Promise<Surface> {
    this.#running?.redraw();
    const signal = AbortSignal.timeout(LONGEST_WAIT_FOR_FRAME);
    await Promise.allSettled([once(this, 'frame', { signal })]);
    return this.#display.surface;
  }

  /** Runs until it is stopped. A view that fails costs its own page, and not the service. */
  async run(help: Help, inputs: readonly InputSource[], signal: AbortSignal): Promise<void> {
    const describe = (): Child => {
      this.emit('frame');
      return this.#controls.isOn && boardView(this.#board, help, this.#margin);
    };
    for (;;) {
      this.#running = run(this.#display, describe, {
        inputs,
        signal,
        close: false,
        fps: FRAMES_A_SECOND,
        theme: { margin: 0 },
        onInput: (): unknown => this.#controls.isOn || this.#controls.switch(true),
        onError: (error: Error): void => this.#controls.noteFault(error),
      });
      try {
        return await this.#running;
      } catch (error) {
        this.#dropWhatShowed(error);
      }
    }
  }

  #dropWhatShowed(error: unknown): void {
    const { notice, page } = this.#board;
    const culprit: Entry | undefined = notice ?? page;
    if (!culprit) throw error;
    const what = notice ? 'A notice' : `The page ${quote(culprit.id)}`;
    this.emit('warning', `${what} could not be drawn, and was removed. ${messageOf(error)}`);
    if (notice) this.#board.dismissNotice();
    else this.#board.deletePage(culprit.id);
  }
}
