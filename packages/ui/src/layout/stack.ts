import type { Region } from '@oledkit/core';
import { centered } from '../screen/boxes.js';
import { NO_OPTIONS } from '../screen/rules.js';
import { type Size, widest } from '../screen/size.js';
import type { Theme } from '../screen/theme.js';
import { type Kind, kindOf, type Node, type View, type ViewOptions } from '../screen/view.js';
import { CHILDREN, type Child, containerOf } from '../views/children.js';

/** The size that holds any one of a node's children. */
export function sizeOfLargest(
  { children }: Pick<Node, 'children'>,
  theme: Theme,
  width: number,
): Size {
  const sizes = children.map((child: Node): Size => child.measure(theme, width));
  return {
    across: widest(sizes.map(({ across }: Size) => across)),
    down: widest(sizes.map(({ down }: Size) => down)),
  };
}

/** All of a box, or the middle of it if the child's size is fixed. */
export function boxWithin({ element, options }: Node, box: Region): Region {
  const { width = Infinity, height = Infinity } = options;
  if (element.type.isBare || (width >= box.width && height >= box.height)) return box;
  return centered(box, Math.min(box.width, width), Math.min(box.height, height));
}

export const STACK: Kind<undefined> = kindOf<undefined>(
  { name: 'stack', arguments: { children: CHILDREN } },
  {
    measure: sizeOfLargest,
    arrange(node, box): void {
      for (const [index, child] of node.children.entries()) {
        node.place(child, boxWithin(child, box), { isOverlaid: node.isOverlaid || index > 0 });
      }
    },
  },
);

/** Its children in one box, each over the one before. */
export function stack(children: readonly Child[], options: ViewOptions = NO_OPTIONS): View {
  return containerOf(STACK, children, options);
}
