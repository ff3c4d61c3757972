// The three parts of a view. An `Element` is one frame's description of it. A `Node` is its lasting
// place in the screen, with its state and its box. A `Kind` says what such a node does.
import type { InputEvent, Region, Surface } from '@oledkit/core';
import type { Placement } from './boxes.js';
import type { Depth } from './levels.js';
import type { Painter } from './painter.js';
import * as is from './rules.js';
import type { Sight } from './sight.js';
import { LONGEST, type Size } from './size.js';
import type { Theme, ViewColor } from './theme.js';

/** Something to show. It never changes: describe the screen anew for each frame. */
export interface View {
  /** The name of the function that made it. */
  readonly kind: string;
}

/** What every view takes. Lengths are pixels. */
export interface ViewOptions {
  /** Tells it from its siblings, so that it keeps its state as they move. Default: its slot. */
  readonly key?: string | number;
  /** Fixes the width, with padding and border. Default: what the content needs. */
  readonly width?: number;
  /** Fixes the height, likewise. */
  readonly height?: number;
  /** Its share of a row's or column's room; 0 takes only what it needs. Default: by its kind. */
  readonly grow?: number;
  /** Left out whole when room is short, the last such view first. Default false. */
  readonly optional?: boolean;
  /** All round, or `[vertical, horizontal]`. Default 0, or a little with `border` or `invert`. */
  readonly padding?: number | readonly [number, number];
  /** Draws a line round it. Default false. */
  readonly border?: boolean;
  /** Shows it dark on a lit ground. Default false. */
  readonly invert?: boolean;
  /** Replaces the theme's `foreground` and `accent`, for its children too. */
  readonly color?: ViewColor;
}

/** What all the nodes of one screen share. Times are milliseconds since the screen began. */
export interface Stage {
  readonly surface: Surface;
  readonly depth: Depth;
  /** The yellow rows of two-colour glass. */
  readonly band: Region | undefined;
  /** False for a single frame, in which every view is taken to have appeared at time 0. */
  readonly isLive: boolean;
  readonly time: number;
  /** Whether any input is connected. */
  readonly hasInput: boolean;
  /** Whether some input can step backwards. If none can, steps forwards must wrap round. */
  readonly hasPrevious: boolean;
  readonly lastEvent: InputEvent | undefined;
  readonly lastEventTime: number;
  /** The node that buttons and knobs work. */
  readonly focus: Node | undefined;
  readonly sight: Sight;
  /** Has a box drawn again. */
  damage(box: Region): void;
  /** Has the focus found again, as nodes have come, gone or changed their roles. */
  refocus(): void;
  /** Calls `end` once the node's screen has closed, or the program no longer describes the node. */
  onRemoval(node: Node, end: () => void): void;
  /** Takes what a callback of the program returned. If that is a promise, a frame follows it. */
  watch(result: unknown): void;
}

/** What a node inherits from its parent. */
export interface Surroundings {
  readonly theme: Theme;
  /** How text that has no `align` of its own is placed. */
  readonly placement: Placement;
  /** Whether it is drawn over another view, and not over the plain background. */
  readonly isOverlaid: boolean;
}

/** A `control` takes buttons while it has the focus. A `modal` keeps all input from the others. */
export type Role = 'control' | 'modal' | undefined;

/** Children in their order. One that shows nothing leaves its slot empty. */
export type Slots<Child> = readonly (Child | undefined)[];

export interface Node<Value = unknown, Options = ViewOptions, State = unknown>
  extends Surroundings {
  readonly stage: Stage;
  readonly parent: Node | undefined;
  /** Its latest description, and the two parts of that. */
  readonly element: Element;
  readonly value: Value;
  readonly options: Options;
  state: State;
  readonly slots: Slots<Node>;
  /** The slots that are not empty. */
  readonly children: readonly Node[];
  /** The children that have been placed, in the order of drawing. */
  readonly shown: readonly Node[];
  /** Its place on the surface, inside its padding. */
  readonly box: Region;
  /** Whether it is being arranged for the first time since it was last out of sight. */
  readonly isAppearing: boolean;
  readonly role: Role;
  hasFocus: boolean;
  /** Whether it is a menu on a page, and `select` has entered it. */
  isEntered: boolean;
  /** Whether it and its children are passed over by input. */
  isDeaf: boolean;
  /** Set by whatever opened this node, to close it again. */
  close: (() => void) | undefined;
  /** `width` is the most that it can be given. */
  measure(theme: Theme, width: number): Size;
  /** While it is arranged: gives it children that depend on its state or its box. */
  adopt(children: Slots<Element>): void;
  /** While it is arranged: shows a child in that box. Children that get no box are hidden. */
  place(child: Node, box: Region, changes?: Partial<Surroundings>): void;
  /** While it is arranged: has it arranged and drawn again at that time. */
  wakeAt(time: number): void;
  /** While it is arranged: says how it takes input. */
  setRole(role: Role): void;
  /** Has it arranged and drawn again in the next frame. */
  refresh(): void;
}

/** What one kind of view does inside its padding. The box is never empty. */
export interface Behavior<Value, Options, State> {
  /** Makes what lasts from frame to frame. */
  state?(): State;
  /** Whether the picture is the same with this value. Default: whether it is the same value. */
  isSame?(node: Node<Value, Options, State>, value: Value): boolean;
  measure(node: Node<Value, Options, State>, theme: Theme, width: number): Size;
  /** Brings its state up to date, and places its children. It is skipped if nothing has changed. */
  arrange?(node: Node<Value, Options, State>, box: Region): void;
  /** Draws under its children, clipped to the box. It must not change the state. */
  draw?(node: Node<Value, Options, State>, painter: Painter, box: Region): void;
  /** Says whether it took the event. If so, it is refreshed. Gestures come only from its box. */
  take?(node: Node<Value, Options, State>, event: InputEvent): boolean;
  /** Whether a step that way (1 or -1) would go past its end, and so on to another control. */
  isAtEnd?(node: Node<Value, Options, State>, step: number): boolean;
  /** Such a step has brought it the focus, so it goes to its near end. */
  arrive?(node: Node<Value, Options, State>, step: number): void;
  /** Whether siblings of this kind are drawn alike, so that a change in one shows in all. */
  readonly agrees?: boolean;
  /** Whether it applies the options that all views share, such as `border`, by itself. */
  readonly isBare?: boolean;
}

export interface Kind<Value = unknown, Options = ViewOptions, State = unknown>
  extends is.Signature,
    Behavior<Value, Options, State> {
  /** Checks a program's options, and copies them. */
  read(options: object): Options;
}

const SIDE: is.Rule = {
  ...is.LENGTH,
  check: (name: string, side: never): unknown =>
    side === undefined ? side : is.LENGTH.check(name, side),
};

/** Only the first two entries mean anything. */
const SIDES: is.Rule = {
  ...is.listOf(SIDE),
  check: (name: string, [down, across]: never[]): unknown => [
    SIDE.check(name, down),
    SIDE.check(name, across),
  ],
};

const SHARED_OPTIONS: is.Rules = {
  key: is.KEY,
  width: is.LENGTH,
  height: is.LENGTH,
  grow: is.number(0, LONGEST),
  optional: is.FLAG,
  padding: is.either(is.LENGTH, SIDES, Array.isArray),
  border: is.FLAG,
  invert: is.FLAG,
  color: is.lenient(is.COLOR),
};

/** The signature lists only the options that are the kind's own. */
export function kindOf<Value, Options = ViewOptions, State = undefined>(
  { name, arguments: given = {}, options: own }: Partial<is.Signature> & { readonly name: string },
  behavior: Behavior<Value, Options, State>,
): Kind<Value, Options, State> {
  const options = { ...own, ...SHARED_OPTIONS };
  // Every kind has every field, in one order, which keeps the calls through them fast.
  const { state, isSame, measure, arrange, draw, take, isAtEnd, arrive, agrees, isBare } = behavior;
  const read = is.optionReader(name, options) as (options: object) => Options;
  return {
    name,
    arguments: given,
    options,
    read,
    state,
    isSame,
    measure,
    arrange,
    draw,
    take,
    isAtEnd,
    arrive,
    agrees,
    isBare,
  };
}

/** Every view is one of these. */
export interface Element extends View {
  readonly type: Kind;
  readonly options: ViewOptions;
  readonly value: unknown;
  readonly children: Slots<Element> | undefined;
}

/** Describes a view. Its options and its value have been checked. */
export function elementOf<Value, Options extends ViewOptions, State>(
  type: Kind<Value, Options, State>,
  options: Options,
  value: Value,
  children?: Slots<Element>,
): Element {
  return { kind: type.name, type: type as Kind, options, value, children };
}

export function isElement(value: unknown): value is Element {
  return (value as Element | undefined)?.type?.measure !== undefined;
}

/** The time at which a view that is appearing did so. */
export function appearedAt({ isLive, time }: Stage): number {
  return isLive ? time : 0;
}

/** Whether a node is on a page that input can turn, counting from whatever opened it. */
export function isOnPage({ parent, close }: Node): boolean {
  if (!parent || close || parent.role === 'modal') return false;
  return parent.element.kind === 'pages' || isOnPage(parent);
}

export function isInside(node: Node | undefined, ancestor: Node): boolean {
  return node !== undefined && (node === ancestor || isInside(node.parent, ancestor));
}
