import type { InputEvent, Region, Surface } from '@oledkit/core';
import { checkChoice, checkSurface, warnOnce } from '@oledkit/core/internal';
import { STACK } from '../layout/stack.js';
import { addBox, inset, overlapOf } from '../screen/boxes.js';
import { directionOf, Focus, isBack } from '../screen/focus.js';
import type { Depth } from '../screen/levels.js';
import { TreeNode } from '../screen/node.js';
import { Painter } from '../screen/painter.js';
import { NO_OPTIONS } from '../screen/rules.js';
import { Sight } from '../screen/sight.js';
import { type Theme, themeFor } from '../screen/theme.js';
import { elementOf, type Node, type Stage } from '../screen/view.js';
import { type Child, checkChild } from '../views/children.js';
import { type ScreenInfo, screenInfoOf } from '../views/custom.js';
import { Watcher } from './source.js';

/** A view, or a function that describes the screen anew for each frame. */
export type ScreenSource = Child | ((info: ScreenInfo) => Child);

export interface ScreenSettings {
  readonly levels: number | undefined;
  readonly theme: Partial<Theme> | undefined;
  readonly band: Region | undefined;
  readonly hasInput: boolean;
  readonly hasPrevious: boolean;
  readonly watch: (result: unknown) => void;
  /** Hears the events that no view took. */
  readonly onInput?: (event: InputEvent) => unknown;
  /** Asks for a frame. A screen without it is a single picture. */
  readonly redraw?: () => void;
}

/** One screen of the pile. Only the top one is described, drawn and worked. */
interface Layer {
  readonly source: ScreenSource;
  readonly root: TreeNode;
  readonly focus: Focus;
  readonly watcher: Watcher | undefined;
  readonly onClose: (() => void) | undefined;
}

/** What a program's own input may call the pushes of a joystick. */
const JOYSTICK: ReadonlyMap<string, object> = new Map([
  ['up', { type: 'previous', button: 'up' }],
  ['down', { type: 'next', button: 'down' }],
  ['left', { type: 'previous', button: 'left' }],
  ['right', { type: 'next', button: 'right' }],
  ['enter', { type: 'select' }],
]);

function depthOf(surface: Surface, levels: number | undefined): Depth {
  const usual = surface.antialias || surface.color ? 16 : 2;
  if (checkChoice('levels', levels ?? usual, [2, 16]) === 2) return 'mono';
  return surface.color ? 'color' : 'gray';
}

/** A program's views on one surface, with all that lasts between frames. */
export class Screen implements Stage {
  readonly surface: Surface;
  readonly depth: Depth;
  readonly band: Region | undefined;
  readonly isLive: boolean;
  readonly hasInput: boolean;
  readonly watch: Stage['watch'];
  readonly sight: Sight = new Sight();
  hasPrevious: boolean;
  time: number = 0;
  lastEvent: InputEvent | undefined;
  lastEventTime: number = -Infinity;
  readonly #settings: ScreenSettings;
  readonly #theme: Theme;
  readonly #painter: Painter;
  readonly #whole: Region;
  readonly #layers: Layer[] = [];
  readonly #endings: Map<Node, () => void> = new Map();
  #top!: Layer;
  /** The layer that was last described. */
  #described: Layer | undefined;
  /** The boxes that must be drawn again. They do not overlap. */
  #damage: Region[] = [];
  #needsFocus: boolean = true;
  /** The last picture. The program may draw on the surface between two frames. */
  #picture: Uint8Array | undefined;

  constructor(surface: Surface, source: ScreenSource, settings: ScreenSettings) {
    checkSurface('surface', surface);
    this.surface = surface;
    this.depth = depthOf(surface, settings.levels);
    this.band = settings.band;
    this.isLive = settings.redraw !== undefined;
    this.hasInput = settings.hasInput;
    this.hasPrevious = settings.hasPrevious;
    this.watch = settings.watch;
    this.#settings = settings;
    this.#theme = themeFor(surface, this.depth, settings.theme);
    this.#painter = new Painter(surface, this.depth, this.#theme);
    this.#whole = { x: 0, y: 0, width: surface.width, height: surface.height };
    this.push(source);
  }

  get focus(): Node | undefined {
    return this.#top.focus.node;
  }

  damage(box: Region): void {
    const part = overlapOf(box, this.#whole);
    if (part) addBox(this.#damage, part);
  }

  refocus(): void {
    this.#needsFocus = true;
  }

  onRemoval(node: Node, end: () => void): void {
    this.#endings.set(node, end);
  }

  /** Shows a screen over the others, and gives the function that closes it. */
  push(source: ScreenSource, onClose?: () => void): () => void {
    const { redraw } = this.#settings;
    const root = new TreeNode(this, elementOf(STACK, NO_OPTIONS, undefined, []));
    root.settle(
      inset(this.#whole, this.#theme.margin, this.#theme.margin),
      this.#theme,
      'start',
      false,
    );
    const layer = {
      source,
      root,
      focus: new Focus(root),
      watcher: redraw && new Watcher(redraw),
      onClose,
    };
    const close = (): void => this.#remove(layer);
    if (this.#layers.push(layer) > 1) {
      root.close = close;
      this.#top.focus.cover();
    }
    this.#top = layer;
    return close;
  }

  /** The first screen stays. */
  pop(): void {
    this.#top.root.close?.();
  }

  /** Closes every pushed screen, and stops the sources and all that is loading. */
  end(): void {
    while (this.#layers.length > 1) this.pop();
    this.#top.watcher?.end();
    for (const end of this.#endings.values()) end();
  }

  /** Draws a frame, and gives the time at which the picture will change by itself. */
  draw(time: number): number {
    const layer = this.update(time);
    const { surface } = this;
    const { background } = this.#theme;
    if (this.#picture) surface.pixels.set(this.#picture);
    const damage = this.#damage;
    if (damage.length === 0) return layer.root.due;
    this.#damage = [];
    Watcher.during(layer.watcher, (): void => {
      for (const box of damage) {
        this.#painter.fill(box.x, box.y, box.width, box.height, background);
        layer.root.paint(this.#painter, box);
      }
    });
    if (this.#picture) this.#picture.set(surface.pixels);
    else if (this.isLive) this.#picture = surface.pixels.slice();
    return layer.root.due;
  }

  /** Describes and arranges the top screen, without drawing it. */
  update(time: number): Layer {
    const layer = this.#top;
    this.time = time;
    this.sight.revision++;
    if (layer !== this.#described) {
      // The second half of a double push was not aimed at what a closing screen uncovers.
      if (this.#described && !this.#layers.includes(this.#described)) this.sight.noteLoss();
      this.#described = layer;
      this.damage(this.#whole);
      this.sight.noteReplacement();
    }
    layer.watcher?.sweep();
    Watcher.during(layer.watcher, (): void => this.#arrange(layer));
    if (this.#endings.size > 0) this.#endRemoved();
    return layer;
  }

  /** Works the views with an event, unless it was aimed at something that is no longer there. */
  take(given: InputEvent, time: number): void {
    const event = { ...(JOYSTICK.get(given.type) ?? given) } as InputEvent;
    // Several clicks of a knob may come between two frames, and each acts on the last one's result.
    const { focus, root } = this.update(time);
    if (!this.isLive) this.sight.seen = this.sight.revision;
    this.lastEventTime = time;
    if (!this.sight.admits(event, time)) return;
    this.lastEvent = event;
    if (event.type === 'previous') this.hasPrevious = true;
    if (!focus.offer(event)) {
      const { onInput } = this.#settings;
      // Unless the program has a use for them, any push or tap is a way out of a pushed screen.
      const isPush =
        event.type === 'select' || event.type === 'tap' || directionOf(event) === 'left';
      if (root.close && (isBack(event) || (isPush && !onInput))) root.close();
      else this.watch(onInput?.(given));
    }
    this.sight.isAnswering = true;
    this.update(time);
    this.sight.isAnswering = false;
  }

  #arrange({ source, root, focus }: Layer): void {
    const child = typeof source === 'function' ? source(screenInfoOf(this, this.#theme)) : source;
    if (child === undefined && typeof source === 'function') {
      warnOnce(
        "The screen's function gave undefined, so nothing shows. Is a return missing? For an empty screen, return null.",
      );
    }
    root.update(elementOf(STACK, NO_OPTIONS, undefined, [checkChild('The screen', child)]));
    if (root.due <= this.time) root.visit(this.time);
    if (!this.#needsFocus) return;
    this.#needsFocus = false;
    if (focus.find()) this.sight.noteReplacement();
    if (root.due === -Infinity) root.visit(this.time);
  }

  #holds(node: Node): boolean {
    const { parent } = node;
    if (!parent) return this.#layers.some(({ root }: Layer): boolean => root === node);
    return parent.children.includes(node) && this.#holds(parent);
  }

  #endRemoved(): void {
    for (const [node, end] of this.#endings) {
      if (this.#holds(node)) continue;
      this.#endings.delete(node);
      end();
    }
  }

  #remove(layer: Layer): void {
    const index = this.#layers.indexOf(layer);
    if (index < 0) return;
    this.#layers.splice(index, 1);
    this.#top = this.#layers[this.#layers.length - 1];
    this.#needsFocus = true;
    layer.watcher?.end();
    this.#endRemoved();
    layer.onClose?.();
    this.#settings.redraw?.();
  }
}
