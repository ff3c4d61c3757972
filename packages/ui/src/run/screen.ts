import type { InputEvent, Surface } from '@oledkit/core';
import { checkChoice, checkSurface } from '@oledkit/core/internal';
import { drawWithin } from '../layout/stack.js';
import { Frame, type Session } from '../screen/frame.js';
import type { Depth } from '../screen/levels.js';
import { type Theme, themeFor } from '../screen/theme.js';
import { type Child, elementOf } from '../views/children.js';
import { infoOf, type ScreenInfo } from '../views/custom.js';

/** A view, or a function that describes the screen anew for each frame. */
export type ScreenSource = Child | ((info: ScreenInfo) => Child);

export interface ScreenSettings {
  readonly levels: number | undefined;
  readonly theme: Partial<Theme> | undefined;
  readonly isLive: boolean;
  readonly hasInput: boolean;
  readonly hasPrevious: boolean;
  readonly watch: (result: unknown) => void;
}

function depthOf(surface: Surface, levels: number | undefined): Depth {
  const usual = surface.antialias || surface.color ? 16 : 2;
  if (checkChoice('levels', levels ?? usual, [2, 16]) === 2) return 'mono';
  return surface.color ? 'color' : 'gray';
}

/** A program's views on one surface, with what they remember between frames. */
export class Screen implements Session {
  readonly surface: Surface;
  readonly depth: Depth;
  readonly theme: Theme;
  readonly isLive: boolean;
  readonly hasInput: boolean;
  readonly memory: Session['memory'] = new Map();
  readonly watch: Session['watch'];
  hasPrevious: boolean;
  lastInput: number = -Infinity;
  readonly #source: ScreenSource;
  #frame: Frame | undefined;

  constructor(surface: Surface, source: ScreenSource, settings: ScreenSettings) {
    checkSurface('surface', surface);
    this.surface = surface;
    this.depth = depthOf(surface, settings.levels);
    this.theme = themeFor(surface, this.depth, settings.theme);
    this.isLive = settings.isLive;
    this.hasInput = settings.hasInput;
    this.hasPrevious = settings.hasPrevious;
    this.watch = settings.watch;
    this.#source = source;
  }

  /** Draws the whole surface, and gives the time at which the picture will change by itself. */
  draw(time: number): number {
    const frame = new Frame(this, time);
    const source = this.#source;
    const root = elementOf(
      'The screen',
      typeof source === 'function' ? source(infoOf(frame)) : source,
    );
    const { margin, background } = this.theme;
    const { width, height } = this.surface;
    this.surface.clear(background);
    const box = { x: margin, y: margin, width: width - 2 * margin, height: height - 2 * margin };
    if (root) drawWithin(frame, root, box);
    for (const [key, entry] of this.memory) if (entry.frame !== frame) this.memory.delete(key);
    this.#frame = frame;
    return frame.nextChange;
  }

  /** Offers an event to the views of the last frame, and says whether one of them took it. */
  take(event: InputEvent, time: number): boolean {
    this.lastInput = time;
    if (event.type === 'previous') this.hasPrevious = true;
    return this.#frame?.listeners.findLast((listener) => listener(event)) !== undefined;
  }
}
