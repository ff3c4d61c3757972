import type { Region } from '@oledkit/core';
import { centered, type Frame } from '../screen/frame.js';
import {
  checkOptions,
  Element,
  type Kind,
  kindOf,
  type Size,
  type View,
  type ViewOptions,
} from '../screen/view.js';
import { type Child, elementsOf } from '../views/children.js';
import { widest } from './row-and-column.js';

const STACK: Kind = kindOf('stack');

/** The size that holds any one of the children. */
export function sizeOfLargest(frame: Frame, children: readonly Element[], width: number): Size {
  const sizes = children.map((child: Element): Size => child.measure(frame, width));
  return {
    across: widest(sizes.map(({ across }: Size) => across)),
    down: widest(sizes.map(({ down }: Size) => down)),
  };
}

/** Gives a view all of a box, or the middle of it if the view's size is fixed. */
export function drawWithin(frame: Frame, child: Element, box: Region): void {
  const width = Math.min(box.width, child.width ?? box.width);
  child.draw(frame, centered(box, width, Math.min(box.height, child.height ?? box.height)));
}

/** Its children in one box, each over the one before. */
export function stack(children: readonly Child[], options: ViewOptions = {}): View {
  checkOptions(STACK, options);
  const layers = elementsOf('stack', children);
  return new Element(STACK, options, {
    measure: (frame: Frame, width: number): Size => sizeOfLargest(frame, layers, width),
    draw(frame: Frame, box: Region): void {
      for (const layer of layers) drawWithin(frame, layer, box);
    },
  });
}
