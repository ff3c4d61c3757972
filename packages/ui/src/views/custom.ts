// A view of the program's own. It has what every kind of view has, under plainer names.
import type { InputEvent, Region, Surface } from '@oledkit/core';
import { checkFinite, checkObject, checkOrWarn, invalid } from '@oledkit/core/internal';
import * as is from '../screen/rules.js';
import { type Extent, growing, NO_SIZE, type Size } from '../screen/size.js';
import type { Theme } from '../screen/theme.js';
import {
  elementOf,
  type Kind,
  kindOf,
  type Node,
  type Stage,
  type View,
  type ViewOptions,
} from '../screen/view.js';
import { CHILDREN, type Child, checkChildren } from './children.js';

/** What a screen's function, and a `custom` view, are told. */
export interface ScreenInfo {
  /** Of the whole surface, in pixels. */
  readonly width: number;
  /** Of the whole surface, in pixels. */
  readonly height: number;
  /** Milliseconds since `run` began, or the `time` given to `drawView`. */
  readonly time: number;
  /** The theme in force. In a view with `color` or `invert`, it has those colours. */
  readonly theme: Theme;
}

/** What the functions of a `custom` view are told. */
export interface CustomInfo<State = undefined> extends ScreenInfo {
  /** What the `state` option made. It is the same object for as long as the view lasts. */
  readonly state: State;
  /** Whether buttons and knobs reach its `onInput`. */
  readonly hasFocus: boolean;
  /** One for each of its `children`, in order. */
  readonly children: readonly CustomChild[];
  /** Asks for the view to be drawn again at that `time`, as at the end of a blink. */
  redrawAt(time: number): void;
}

/** The size that a `custom` view needs, in pixels. Along an axis that is left out, it grows. */
export interface CustomSize {
  /** The width that shows all of it. */
  readonly width?: number;
  /** The height that shows all of it. */
  readonly height?: number;
  /** The least width that is of use. Default: `width`. */
  readonly minWidth?: number;
  /** The least height that is of use. Default: `height`. */
  readonly minHeight?: number;
  /** From its top to the baseline of its text, for a row that aligns baselines. */
  readonly baseline?: number;
}

/** A child of a `custom` view, for its `measure` and its `layout`. */
export interface CustomChild {
  /** The size that it needs, if `room` is the most width that it can have. 0 by 0 if it is empty. */
  measure(room: number): Required<CustomSize>;
}

/** The size, state and input of a `custom` view, and when it is drawn. */
export interface CustomOptions<State = undefined> extends ViewOptions {
  /** Frames a second that it needs, for a drawing that moves. Default 0. */
  readonly fps?: number;
  /** Makes its state, once, when the view comes. */
  readonly state?: () => State;
  /** Gives its size. `room` is the most width that it can have. Default: it grows both ways. */
  readonly measure?: (room: number, info: CustomInfo<State>) => CustomSize;
  /** Hears buttons while it has the focus, and gestures in its box. It gives `true` to take one. */
  readonly onInput?: (event: InputEvent, box: Region, info: CustomInfo<State>) => unknown;
  /** Keeps all input from every other view. Default false. */
  readonly modal?: boolean;
  /** Views to show over its drawing. A function can make them from its box and its state. */
  readonly children?:
    | readonly Child[]
    | ((box: Region, info: CustomInfo<State>) => readonly Child[]);
  /** Gives the box of each child, in order. One with no box is hidden. Default: all get its own. */
  readonly layout?: (box: Region, info: CustomInfo<State>) => readonly (Region | undefined)[];
  /** All that it shows from outside. If given, frames in which these are the same skip the view. */
  readonly shows?: readonly unknown[];
}

type Draw<State> = (surface: Surface, box: Region, info: CustomInfo<State>) => void;

interface Kept {
  /** The function that made the state. Another function means that this is another view. */
  maker: (() => unknown) | undefined;
  state: unknown;
  /** When the view has asked to be drawn. */
  redrawTime: number;
}

type Custom = Node<Draw<unknown>, CustomOptions<unknown>, Kept>;

export function screenInfoOf({ surface, time }: Stage, theme: Theme): ScreenInfo {
  return { width: surface.width, height: surface.height, time, theme };
}

function childOf(node: Node | undefined, theme: Theme): CustomChild {
  return {
    measure(room: number): Required<CustomSize> {
      const { across, down, baseline } =
        node?.measure(theme, Math.max(1, Math.floor(checkFinite('room', room)))) ?? NO_SIZE;
      return {
        width: across.natural,
        height: down.natural,
        minWidth: across.least,
        minHeight: down.least,
        baseline: baseline ?? down.natural,
      };
    },
  };
}

function infoOf(node: Custom, theme: Theme = node.theme): CustomInfo<unknown> {
  const { state: kept, options, stage } = node;
  // A screen's function makes its callbacks anew each time, so only their code can be compared.
  if (kept.maker !== options.state && String(kept.maker) !== String(options.state)) {
    kept.state = options.state?.();
  }
  kept.maker = options.state;
  function redrawAt(time: number): void {
    kept.redrawTime = Math.min(kept.redrawTime, Math.max(time, stage.time + 1)) || kept.redrawTime;
    node.wakeAt(kept.redrawTime);
  }
  const hasFocus = node.role !== undefined && node.hasFocus;
  const children = node.slots.map((child?: Node): CustomChild => childOf(child, theme));
  return { ...screenInfoOf(stage, theme), state: kept.state, hasFocus, children, redrawAt };
}

function wholePixelsOf({ x, y, width, height }: Region): Region {
  const whole = (name: string, length: number): number =>
    Math.round(checkFinite(`The ${name} from layout`, length));
  return {
    x: whole('x', x),
    y: whole('y', y),
    width: whole('width', width),
    height: whole('height', height),
  };
}

function boxesOf(boxes: readonly (Region | undefined)[]): (Region | undefined)[] {
  if (!Array.isArray(boxes)) throw invalid('What layout gives', 'an array of boxes', boxes);
  return boxes.map((box?: Region): Region | undefined => box && wholePixelsOf(box));
}

/** A wrong answer only warns, since a program may keep a function of its own under such a name as `layout`. */
function placeChildren(node: Custom, box: Region): void {
  const { children = [], layout } = node.options;
  if (!node.element.children) {
    const made = typeof children === 'function' ? children({ ...box }, infoOf(node)) : children;
    node.adopt(checkOrWarn(made, (given) => checkChildren('custom', given)) ?? []);
  }
  const boxes = layout && checkOrWarn(layout({ ...box }, infoOf(node)), boxesOf);
  for (const [slot, child] of node.slots.entries()) {
    const place = boxes ? boxes[slot] : box;
    if (child && place) node.place(child, place, { isOverlaid: true });
  }
}

function extentOf(
  name: string,
  natural: number | undefined,
  least: number | undefined,
  theme: Theme,
): Extent {
  const checked = (length: number): number =>
    is.LENGTH.check(`The ${name} from measure`, length as never) as number;
  if (natural === undefined)
    return growing(Math.max(theme.iconSize, checked(least ?? 1)), checked(least ?? 1));
  return {
    natural: checked(natural),
    least: checked(Math.min(natural, least ?? natural)),
    grow: 0,
  };
}

function sizeOf(size: CustomSize, theme: Theme): Size {
  checkObject('What measure gives', '{ width: 20, height: 8 }', size);
  return {
    across: extentOf('width', size.width, size.minWidth, theme),
    down: extentOf('height', size.height, size.minHeight, theme),
    baseline: size.baseline === undefined ? undefined : Math.round(size.baseline),
  };
}

const CUSTOM: Kind<Draw<unknown>, CustomOptions<unknown>, Kept> = kindOf<
  Draw<unknown>,
  CustomOptions<unknown>,
  Kept
>(
  {
    name: 'custom',
    options: {
      fps: is.number(0, 1000),
      state: is.lenient(is.CALLBACK),
      measure: is.lenient(is.CALLBACK),
      onInput: is.lenient(is.CALLBACK),
      modal: is.lenient(is.FLAG),
      children: is.lenient(
        is.either(CHILDREN, is.CALLBACK, (given) => typeof given === 'function'),
      ),
      layout: is.lenient(is.CALLBACK),
      shows: is.lenient(is.listOf(is.ANY)),
    },
  },
  {
    state: (): Kept => ({ maker: undefined, state: undefined, redrawTime: Infinity }),
    // Its functions may read anything, unless it has said what it shows.
    isSame: ({ options, value }, draw): boolean =>
      options.shows !== undefined &&
      options.children === undefined &&
      String(value) === String(draw),
    measure(node, theme, room): Size {
      const size = node.options.measure ? node.options.measure(room, infoOf(node, theme)) : {};
      return checkOrWarn(size, (given) => sizeOf(given, theme)) ?? sizeOf({}, theme);
    },
    arrange(node, box): void {
      const { fps, modal, onInput } = node.options;
      const { state: kept, stage } = node;
      node.setRole(modal ? 'modal' : onInput && 'control');
      if (kept.redrawTime <= stage.time) kept.redrawTime = Infinity;
      node.wakeAt(kept.redrawTime);
      const period = Math.round(1000 / (fps ?? 0));
      node.wakeAt((Math.floor(stage.time / period) + 1) * period);
      placeChildren(node, box);
    },
    draw: (node, { surface }, box): void => node.value(surface, { ...box }, infoOf(node)),
    take(node, event): boolean {
      const result = node.options.onInput?.(event, node.box, infoOf(node));
      node.stage.watch(result);
      return Boolean(result);
    },
  },
);

/** Any drawing. `box` is its place on the surface, and its clip. It grows, unless given a size. */
export function custom<State = undefined>(
  draw: (surface: Surface, box: Region, info: CustomInfo<State>) => void,
  options: CustomOptions<State> = is.NO_OPTIONS,
): View {
  const checked = CUSTOM.read(options);
  if (typeof draw !== 'function') throw invalid('draw', 'a function of a surface and a box', draw);
  const { children } = checked;
  const slots = Array.isArray(children) ? children : undefined;
  return elementOf(CUSTOM, checked, draw as Draw<unknown>, slots);
}
