// Arithmetic on upright boxes of whole pixels.
import type { Region } from '@oledkit/core';

/** Where something sits in room that is too large for it. */
export type Placement = 'start' | 'center' | 'end';

export const NOWHERE: Region = { x: 0, y: 0, width: 0, height: 0 };

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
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

/** What is left inside margins of `across` at the sides, and of `down` above and below. */
export function inset(box: Region, across: number, down: number): Region {
  if (across === 0 && down === 0) return box;
  const { x, y, width, height } = box;
  return { x: x + across, y: y + down, width: width - 2 * across, height: height - 2 * down };
}

/** The first `height` rows of a box, and the rest of it. */
export function cutBelow(box: Region, height: number): [Region, Region] {
  return [
    { ...box, height },
    { ...box, y: box.y + height, height: box.height - height },
  ];
}

/** The part of a box in the yellow band of two-colour glass and the rest, if it lies across both. */
export function cutAtBand(box: Region, band: Region | undefined): [Region, Region] | undefined {
  if (band === undefined || band.width < band.height) return undefined;
  const height = (band.y === 0 ? band.height : band.y) - box.y;
  if (height <= 0 || height >= box.height) return undefined;
  const [upper, lower] = cutBelow(box, height);
  return band.y === 0 ? [upper, lower] : [lower, upper];
}

export function isEmpty({ width, height }: Region): boolean {
  return width <= 0 || height <= 0;
}

export function isSameBox(one: Region, other: Region): boolean {
  return (
    one.x === other.x &&
    one.y === other.y &&
    one.width === other.width &&
    one.height === other.height
  );
}

export function contains(box: Region, { x, y }: { x: number; y: number }): boolean {
  return x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height;
}

/** Undefined if they share no pixel. If one lies inside the other, it is that very box. */
export function overlapOf(one: Region, other: Region): Region | undefined {
  const y = Math.max(one.y, other.y);
  const height = Math.min(one.y + one.height, other.y + other.height) - y;
  if (height <= 0) return undefined;
  const x = Math.max(one.x, other.x);
  const width = Math.min(one.x + one.width, other.x + other.width) - x;
  if (width <= 0) return undefined;
  if (width === one.width && height === one.height) return one;
  return width === other.width && height === other.height ? other : { x, y, width, height };
}

/** Adds a box to some that do not overlap, and joins it with those that it meets. */
export function addBox(boxes: Region[], box: Region): void {
  for (let index = 0; index < boxes.length; index++) {
    const other = boxes[index];
    const overlap = overlapOf(box, other);
    if (overlap === box) return;
    if (overlap === undefined) continue;
    boxes.splice(index, 1);
    const x = Math.min(box.x, other.x);
    const y = Math.min(box.y, other.y);
    const width = Math.max(box.x + box.width, other.x + other.width) - x;
    const height = Math.max(box.y + box.height, other.y + other.height) - y;
    addBox(boxes, { x, y, width, height });
    return;
  }
  boxes.push(box);
}
