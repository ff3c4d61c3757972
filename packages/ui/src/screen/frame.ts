import type { Color, InputEvent, Region, Surface } from '@oledkit/core';
import { type Depth, drawOnLevels } from './levels.js';
import type { Theme } from './theme.js';

/** Where something sits in room that is too large for it. */
export type Placement = 'start' | 'center' | 'end';

/** Takes an input event, and says whether it was of use. */
export type Listener = (event: InputEvent) => boolean;

/** What lasts from one frame to the next. */
export interface Session {
  readonly surface: Surface;
  readonly depth: Depth;
  readonly theme: Theme;
  /** False for a single frame, in which every view is taken to have appeared at time 0. */
  readonly isLive: boolean;
  /** Whether any input is connected. */
  readonly hasInput: boolean;
  /** Whether some input can step backwards, so that numbers need not wrap round. */
  readonly hasPrevious: boolean;
  /** The time of the latest input event. */
  readonly lastInput: number;
  /** What views remember, each with the frame that last drew it. */
  readonly memory: Map<string, { state: unknown; frame: Frame }>;
  /** Takes what a callback of the program returned, which may be a promise. */
  readonly watch: (result: unknown) => void;
}

/** One pass of laying out and drawing. Containers change its fields for their children. */
export class Frame {
  readonly session: Session;
  readonly surface: Surface;
  /** In milliseconds. */
  readonly time: number;
  theme: Theme;
  /** How text that has no `align` of its own is placed. */
  placement: Placement = 'start';
  /** Names the page that is being drawn. Empty outside `pages`. */
  page: string = '';
  /** When the picture will next change by itself. */
  nextChange: number = Infinity;
  /** In the order of drawing, so the innermost and topmost come last. */
  readonly listeners: Listener[] = [];

  constructor(session: Session, time: number) {
    this.session = session;
    this.surface = session.surface;
    this.theme = session.theme;
    this.time = time;
  }

  /** Whether there is no shade between the foreground and the background. */
  get isTwoTone(): boolean {
    return this.theme.faint === this.theme.muted;
  }

  /** The time at which a view that has not been seen before appeared. */
  get appeared(): number {
    return this.session.isLive ? this.time : 0;
  }

  /** Asks for another frame at that time. */
  changesAt(time: number): void {
    this.nextChange = Math.min(this.nextChange, time);
  }

  /**
   * A view's state, which lasts for as long as every frame draws the view. Views of one name are
   * told apart by their page and their order.
   */
  remember<State>(name: string, first: () => State): State {
    const { memory } = this.session;
    let key = `${this.page}/${name}`;
    while (memory.get(key)?.frame === this) key += '+';
    const entry = memory.get(key) ?? { state: first(), frame: this };
    entry.frame = this;
    memory.set(key, entry);
    return entry.state as State;
  }

  fill(x: number, y: number, width: number, height: number, fill: Color): void {
    this.surface.rect(x, y, width, height, { fill });
  }

  /** With crisp corners, which stay on the panel's levels. */
  fillRounded(
    { x, y, width, height }: Region,
    fill: Color,
    radius: number = this.theme.radius,
  ): void {
    this.surface.rect(x, y, width, height, { fill, radius, antialias: false });
  }

  outline(
    { x, y, width, height }: Region,
    stroke: Color,
    radius: number = this.theme.radius,
  ): void {
    this.surface.rect(x, y, width, height, { stroke, radius, antialias: false });
  }

  /** A faint line, one pixel wide or high. With two tones it is dotted. */
  rule({ x, y, width, height }: Region): void {
    const { faint } = this.theme;
    if (!this.isTwoTone) this.fill(x, y, width, height, faint);
    else if (width > 1)
      for (let at = 0; at < width; at += 2) this.surface.setPixel(x + at, y, faint);
    else for (let at = 0; at < height; at += 2) this.surface.setPixel(x, y + at, faint);
  }

  /** For curves: tells `draw` whether to antialias, and keeps the result on the panel's levels. */
  smoothly(box: Region, draw: (antialias: boolean) => void): void {
    const { depth } = this.session;
    if (depth === 'mono') draw(false);
    else drawOnLevels(this.surface, depth, box, (): void => draw(true));
  }
}

/** How far from the start of `room` something of `length` begins. What overflows is cut at the end. */
export function offsetIn(room: number, length: number, placement: Placement = 'center'): number {
  if (placement === 'start' || length >= room) return 0;
  return placement === 'end' ? room - length : (room - length) >> 1;
}

/** A box of that size in the middle of another. */
export function centered(box: Region, width: number, height: number): Region {
  const x = box.x + offsetIn(box.width, width);
  return { x, y: box.y + offsetIn(box.height, height), width, height };
}

export function contains(box: Region, { x, y }: { x: number; y: number }): boolean {
  return x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}
