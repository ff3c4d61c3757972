// A view of the program's own. It has what every kind of view has, under plainer names.
import type { InputEvent, Region, Surface } from '@oledkit/core';
import { checkObject, invalid } from '@oledkit/core/internal';
import * as is from '../screen/rules.js';
import { type Extent, growing, type Size } from '../screen/size.js';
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
import { type Child, checkChild } from './children.js';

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
  /** Gives a view to show in its box, over its drawing. */
  readonly child?: (box: Region, info: CustomInfo<State>) => Child;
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
  return { ...screenInfoOf(stage, theme), state: kept.state, hasFocus, redrawAt };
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
      child: is.lenient(is.CALLBACK),
      shows: is.lenient(is.listOf(is.ANY)),
    },
  },
  {
    state: (): Kept => ({ maker: undefined, state: undefined, redrawTime: Infinity }),
    // Its functions may read anything, unless it has said what it shows.
    isSame: ({ options, value }, draw): boolean =>
      options.shows !== undefined && options.child === undefined && String(value) === String(draw),
    measure(node, theme, room): Size {
      const size = node.options.measure ? node.options.measure(room, infoOf(node, theme)) : {};
      checkObject('What measure gives', '{ width: 20, height: 8 }', size);
      return {
        across: extentOf('width', size.width, size.minWidth, theme),
        down: extentOf('height', size.height, size.minHeight, theme),
        baseline: size.baseline === undefined ? undefined : Math.round(size.baseline),
      };
    },
    arrange(node, box): void {
      const { fps, modal, onInput, child } = node.options;
      const { state: kept, stage } = node;
      node.setRole(modal ? 'modal' : onInput && 'control');
      if (kept.redrawTime <= stage.time) kept.redrawTime = Infinity;
      node.wakeAt(kept.redrawTime);
      const period = Math.round(1000 / (fps ?? 0));
      node.wakeAt((Math.floor(stage.time / period) + 1) * period);
      node.adopt([checkChild('What child gives', child?.(box, infoOf(node)))]);
      for (const inner of node.children) node.place(inner, box, { isOverlaid: true });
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
  return elementOf(CUSTOM, checked, draw as Draw<unknown>);
}
