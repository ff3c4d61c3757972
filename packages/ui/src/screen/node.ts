// The tree that lasts behind the views. A frame has three passes: `update` takes the new
// descriptions, `visit` arranges what they changed, and `paint` draws the boxes that this damaged.
import type { Region } from '@oledkit/core';
import { inset, isEmpty, isSameBox, NOWHERE, overlapOf, type Placement } from './boxes.js';
import { canBe, collectStateful, isSameList, isSameRecord, match, takeMoved } from './match.js';
import type { Painter } from './painter.js';
import { NO_OPTIONS } from './rules.js';
import { isSameSize, paddedSize, type Size } from './size.js';
import { inverted, type Theme, tinted } from './theme.js';
import type { Element, Node, Role, Slots, Stage, Surroundings, ViewOptions } from './view.js';

const NONE: readonly TreeNode[] = [];
const MOST_KEPT_SIZES: number = 32;
/** A node that was measured in more ways than this is taken to have changed its size. */
const MOST_REMEASURED_SIZES: number = 4;

function insetX({ padding, border, invert }: ViewOptions, { gap }: Theme): number {
  const given = typeof padding === 'object' ? padding[1] : padding;
  return (given ?? (border || invert ? gap + 1 : 0)) + (border ? 1 : 0);
}

function insetY({ padding, border, invert }: ViewOptions, { gap }: Theme): number {
  const given = typeof padding === 'object' ? padding[0] : padding;
  return (given ?? (border ? gap : invert ? gap >> 1 : 0)) + (border ? 1 : 0);
}

export class TreeNode implements Node {
  readonly stage: Stage;
  parent: TreeNode | undefined;
  element: Element;
  value: unknown;
  options: ViewOptions;
  state: unknown;
  slots: Slots<TreeNode> = NONE;
  children: readonly TreeNode[] = NONE;
  shown: TreeNode[] = [];
  box: Region = NOWHERE;
  theme!: Theme;
  placement: Placement = 'start';
  isOverlaid: boolean = false;
  isAppearing: boolean = true;
  role: Role;
  hasFocus: boolean = true;
  isEntered: boolean = false;
  isDeaf: boolean = false;
  close: (() => void) | undefined;
  /** When this node, or one that it shows, next needs a visit. */
  due: number = -Infinity;
  /** Its options, unless its kind applies those that all views share by itself. */
  #boxOptions: ViewOptions;
  /** The box and the theme that its parent gave it. */
  #outerBox: Region = NOWHERE;
  #outerTheme!: Theme;
  #wakeTime: number = Infinity;
  #needsArranging: boolean = true;
  #needsPainting: boolean = true;
  /** Every size that its parent's layout may rest on, unless `#hasLostSizes`. */
  #sizes: { theme: Theme; width: number; size: Size }[] = [];
  #hasLostSizes: boolean = false;

  constructor(stage: Stage, element: Element, parent?: TreeNode, dropped?: Set<Node>) {
    this.stage = stage;
    this.parent = parent;
    this.element = element;
    this.value = element.value;
    this.options = element.options;
    this.#boxOptions = element.type.isBare ? NO_OPTIONS : element.options;
    this.state = element.type.state?.();
    if (element.children) this.#reconcile(element.children, dropped);
  }

  /** Takes its next description, and says whether its parent must lay out its children again. */
  update(element: Element, dropped?: Set<Node>): boolean {
    const { type, value, options, children } = element;
    const hasSameOptions =
      options === this.options || isSameRecord(type.options, this.options, options);
    this.element = element;
    this.options = options;
    if (!type.isBare) this.#boxOptions = options;
    const hasSameValue = type.isSame ? type.isSame(this, value) : Object.is(this.value, value);
    this.value = value;
    const hasSameChildren = children === undefined || !this.#reconcile(children, dropped);
    if (hasSameOptions && hasSameValue && hasSameChildren) return false;
    this.refresh();
    if (hasSameOptions && this.#hasSameSizes()) return false;
    this.#needsPainting ||= !hasSameOptions;
    this.#sizes = [];
    this.#hasLostSizes = false;
    return true;
  }

  adopt(children: Slots<Element>): void {
    this.#reconcile(children, undefined);
  }

  measure(theme: Theme, width: number): Size {
    const sizes = this.#sizes;
    for (let index = 0; index < sizes.length; index++) {
      if (sizes[index].width === width && sizes[index].theme === theme) return sizes[index].size;
    }
    if (sizes.length === MOST_KEPT_SIZES) {
      sizes.length = 0;
      this.#hasLostSizes = true;
    }
    const size = this.#measureAfresh(theme, width);
    sizes.push({ theme, width, size });
    return size;
  }

  place(node: Node, box: Region, changes?: Partial<Surroundings>): void {
    if (isEmpty(box)) return;
    const child = node as TreeNode;
    this.shown.push(child);
    const isOverlaid = changes?.isOverlaid ?? this.isOverlaid;
    child.settle(
      box,
      changes?.theme ?? this.theme,
      changes?.placement ?? this.placement,
      isOverlaid,
    );
  }

  /** Takes its box and its surroundings. */
  settle(box: Region, theme: Theme, placement: Placement, isOverlaid: boolean): void {
    const isAlike =
      theme === this.#outerTheme && placement === this.placement && isOverlaid === this.isOverlaid;
    if (isAlike && isSameBox(box, this.#outerBox)) return;
    this.stage.damage(this.#outerBox);
    this.#outerBox = box;
    this.#outerTheme = theme;
    this.placement = placement;
    this.isOverlaid = isOverlaid;
    this.#needsArranging = true;
    this.#needsPainting = true;
    this.due = -Infinity;
  }

  wakeAt(time: number): void {
    if (!(time < this.#wakeTime)) return;
    this.#wakeTime = time;
    this.#visitBy(time);
  }

  setRole(role: Role): void {
    if (role !== this.role) this.stage.refocus();
    this.role = role;
  }

  refresh(): void {
    this.#needsArranging = true;
    this.#visitBy(-Infinity);
  }

  /** Arranges whatever has changed in or below this node, and tells the stage what to paint. */
  visit(time: number): void {
    if (this.#needsArranging || this.#wakeTime <= time) this.#arrange();
    if (this.#needsPainting) this.stage.damage(this.#outerBox);
    this.#needsPainting = false;
    const { shown } = this;
    let due = this.#wakeTime;
    for (let index = 0; index < shown.length; index++) {
      if (shown[index].due <= time) shown[index].visit(time);
      if (shown[index].due < due) due = shown[index].due;
    }
    this.due = due;
  }

  /** Draws the part of it that lies in `clip`. */
  paint(painter: Painter, clip: Region): void {
    const { border, invert } = this.#boxOptions;
    if (border || invert) this.#paintEdge(painter, clip);
    const part = overlapOf(clip, this.box);
    if (part === undefined) return;
    const { type } = this.element;
    if (type.draw) {
      painter.theme = this.theme;
      painter.surface.clip(part.x, part.y, part.width, part.height, (): void =>
        type.draw?.(this, painter, this.box),
      );
    }
    for (let index = 0; index < this.shown.length; index++) this.shown[index].paint(painter, part);
  }

  #visitBy(time: number): void {
    for (let node: TreeNode | undefined = this; node; node = node.parent) {
      if (time < node.due) node.due = time;
    }
  }

  #tinted(theme: Theme): Theme {
    const { color } = this.#boxOptions;
    return color === undefined ? theme : tinted(theme, color, this.stage.depth);
  }

  #themeWithin(theme: Theme): Theme {
    return this.#boxOptions.invert ? inverted(this.#tinted(theme)) : this.#tinted(theme);
  }

  #measureAfresh(theme: Theme, width: number): Size {
    const options = this.#boxOptions;
    const across = insetX(options, theme);
    const room = Math.max(1, Math.min(width, options.width ?? width) - 2 * across);
    const inner = this.element.type.measure(this, this.#themeWithin(theme), room);
    return paddedSize(inner, across, insetY(options, theme), options);
  }

  #hasSameSizes(): boolean {
    const sizes = this.#sizes;
    if (this.#hasLostSizes || sizes.length > MOST_REMEASURED_SIZES) return false;
    for (let index = 0; index < sizes.length; index++) {
      const { theme, width, size } = sizes[index];
      if (!isSameSize(size, this.#measureAfresh(theme, width))) return false;
    }
    return true;
  }

  /** Says whether any child came, went, changed its slot or changed its size. */
  #reconcile(elements: Slots<Element>, dropped: Set<Node> | undefined): boolean {
    const old = this.slots;
    let isSameCast = old.length === elements.length;
    for (let slot = 0; isSameCast && slot < old.length; slot++) {
      const node = old[slot];
      const element = elements[slot];
      isSameCast = node && element ? canBe(node, element) : !node && !element;
    }
    if (!isSameCast) this.#recast(elements, dropped);
    let hasChanged = !isSameCast;
    for (let slot = 0; isSameCast && slot < old.length; slot++) {
      if (old[slot]?.update(elements[slot] as Element, dropped)) hasChanged = true;
    }
    return hasChanged;
  }

  #recast(elements: Slots<Element>, dropped: Set<Node> = new Set()): void {
    const old = this.slots;
    const matches = match(old, elements) as (TreeNode | undefined)[];
    const kept = new Set(matches);
    // A child whose slot has only been emptied is gone, and one in a slot that was empty is new.
    const hasSameSlots = old.length === elements.length;
    for (const [slot, node] of old.entries()) {
      if (node && !kept.has(node) && (elements[slot] || !hasSameSlots))
        collectStateful(node, dropped);
    }
    this.slots = Array.from(elements, (element, slot: number): TreeNode | undefined => {
      if (element === undefined) return undefined;
      const offered = hasSameSlots && !old[slot] ? undefined : dropped;
      const node = matches[slot] ?? (offered && (takeMoved(offered, element) as TreeNode));
      if (!node) return new TreeNode(this.stage, element, this, offered);
      if (!matches[slot]) node.#moveTo(this);
      node.update(element, offered);
      return node;
    });
    this.children = this.slots.filter((node): node is TreeNode => node !== undefined);
  }

  #moveTo(parent: TreeNode): void {
    const old = this.parent as TreeNode;
    old.shown = old.shown.filter((child: TreeNode): boolean => child !== this);
    this.stage.damage(this.#outerBox);
    this.stage.refocus();
    this.#outerBox = NOWHERE;
    this.parent = parent;
  }

  #arrange(): void {
    const { type } = this.element;
    const options = this.#boxOptions;
    const before = this.shown;
    this.#needsArranging = false;
    this.#wakeTime = Infinity;
    if (this.#needsPainting) {
      const outer = this.#outerTheme;
      this.theme = this.#themeWithin(outer);
      this.box = inset(this.#outerBox, insetX(options, outer), insetY(options, outer));
    }
    if (type.draw) this.#needsPainting = true;
    if (type.agrees) this.#damageSiblings();
    if (type.arrange === undefined) return;
    this.shown = [];
    if (!isEmpty(this.box)) type.arrange(this, this.box);
    this.isAppearing = false;
    const { shown } = this;
    if (isSameList(before, shown)) return;
    for (const child of before) if (!shown.includes(child)) child.#hide();
    this.#needsPainting = true;
    this.stage.refocus();
  }

  #damageSiblings(): void {
    const siblings = this.parent?.shown ?? NONE;
    for (let index = 0; index < siblings.length; index++) {
      const { element, box } = siblings[index];
      if (element.type === this.element.type) this.stage.damage(box);
    }
  }

  #hide(): void {
    for (const child of this.shown) child.#hide();
    this.shown = [];
    this.#outerBox = NOWHERE;
    this.isAppearing = true;
    this.isEntered = false;
  }

  #paintEdge(painter: Painter, clip: Region): void {
    const { border, invert, color } = this.options;
    const box = this.#outerBox;
    painter.theme = this.theme;
    painter.surface.clip(clip.x, clip.y, clip.width, clip.height, (): void => {
      if (invert) painter.fillRounded(box, this.theme.background);
      if (border) painter.outline(box, this.theme[color ? 'foreground' : 'muted']);
    });
  }
}
