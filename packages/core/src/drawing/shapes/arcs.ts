// Parts of a circle, whose stroke lies inside the radius.
import { checkFinite } from '../../support/checks.js';
import { type Angles, anglesOf, reversed } from '../angles.js';
import { NO_INK } from '../color.js';
import { checkCoordinate, roundToPixel } from '../coordinates.js';
import { drawCrispRoundBox, isOnThinCircle } from '../crisp-box.js';
import type { DrawTarget } from '../draw-target.js';
import { type Outline, startOutline } from '../outline.js';
import { lengthOf, lesser } from '../scan/arithmetic.js';
import { AREA, LINE } from '../scan/protocol.js';
import { Wedge } from '../wedge.js';
import { crispCornerOf, drawEllipse } from './boxes.js';

/** In pixels. The pixels of a thin circle lie closer than this, so a longer arc always has one. */
const WIDEST_GAP: number = 1.5;

/** An `arc` is open. A `sector` is closed through its centre. The target's paint has been read. */
export function drawArc(
  target: DrawTarget,
  kind: 'arc' | 'sector',
  x: number,
  y: number,
  radius: number,
  startAngle: number,
  endAngle: number,
): void {
  const { paint, turn } = target;
  const centreX = checkCoordinate('x', x) + target.originX;
  const centreY = checkCoordinate('y', y) + target.originY;
  const sweep = checkFinite('endAngle', endAngle) - checkFinite('startAngle', startAngle);
  if (radius < 0 || sweep === 0 || paint.isBlank()) return;
  if (Math.abs(sweep) >= 360) {
    drawEllipse(target, x, y, radius, radius);
    return;
  }
  const { fill, stroke, cap, dash } = paint;
  const isThin = stroke !== NO_INK && paint.isHairline();
  // Whether it can be cut out of a crisp circle.
  const isCut = kind === 'arc' ? isThin || cap !== 'square' : stroke === NO_INK;
  if (isCut && !dash && !paint.antialias) {
    const lead = turn ? turn.degrees : 0;
    drawCutCircle(target, centreX, centreY, radius, anglesOf(startAngle + lead, endAngle + lead));
    return;
  }
  const angles = anglesOf(startAngle, endAngle);
  const width = stroke === NO_INK ? 0 : isThin ? 1 : lesser(paint.strokeWidth, radius + 0.5);
  const middle = radius + 0.5 - width / 2;
  const outline = startOutline(target);
  if (kind === 'arc' && !dash && cap !== 'square') {
    outline.setRoles(AREA);
    const addSide = cap === 'round' ? addSideAndCap : addBareSide;
    addSide(outline, centreX + 0.5, centreY + 0.5, middle, width / 2, angles);
    addSide(outline, centreX + 0.5, centreY + 0.5, middle, -width / 2, reversed(angles));
  } else {
    if (stroke !== NO_INK) outline.setStroke(paint, width);
    outline.setRoles((fill === NO_INK ? 0 : AREA) | (stroke === NO_INK ? 0 : LINE));
    if (kind === 'sector') outline.lineTo(centreX + 0.5, centreY + 0.5);
    outline.arc(centreX + 0.5, centreY + 0.5, middle, middle, angles);
    if (kind === 'sector') outline.close();
  }
  outline.draw(target, fill, stroke);
}

/** Draws the pixels of a crisp circle that lie between the angles, or in a round cap. */
function drawCutCircle(
  target: DrawTarget,
  x: number,
  y: number,
  exactRadius: number,
  angles: Angles,
): void {
  const { paint } = target;
  const { fromX, fromY, toX, toY, sweep } = angles;
  const radius = roundToPixel(2 * exactRadius) / 2;
  const { left, top } = crispCornerOf(target, x, y, radius, radius);
  const side = 2 * radius + 1;
  const border = lesser(paint.border(), side / 2);
  const isThin = paint.border() === 1;
  const wedge = new Wedge(target, left + radius, top + radius, angles, isThin);
  if (paint.border() > 1 && paint.cap === 'round') {
    const middle = (side - border) / 2;
    wedge.addCap(middle * fromX, middle * fromY, border / 2);
    wedge.addCap(middle * toX, middle * toY, border / 2);
  }
  drawCrispRoundBox(target, left, top, left + side, top + side, radius, radius, wedge);
  if (isThin && radius * Math.abs(sweep) < WIDEST_GAP) {
    const [across, down] = [fromX + toX, fromY + toY].map((sum) => radius + (radius * sum) / 2);
    drawMissedPixel(target, left, top, radius, across, down, wedge);
  }
}

/** If a short arc falls between the pixels of its circle, it lights the nearest to its middle. */
function drawMissedPixel(
  target: DrawTarget,
  left: number,
  top: number,
  radius: number,
  middleX: number,
  middleY: number,
  wedge: Wedge,
): void {
  let [nearestX, nearestY, least] = [0, 0, Infinity];
  for (let near = 0; near < 25; near++) {
    const x = Math.round(middleX) + (near % 5) - 2;
    const y = Math.round(middleY) + Math.floor(near / 5) - 2;
    if (!isOnThinCircle(lesser(x, 2 * radius - x), lesser(y, 2 * radius - y), radius)) continue;
    if (wedge.has(left + x, top + y)) return;
    const distance = lengthOf(x - middleX, y - middleY);
    if (distance < least) [nearestX, nearestY, least] = [left + x, top + y, distance];
  }
  if (least < Infinity) target.fillSpan(nearestY, nearestX, nearestX + 1, target.paint.stroke);
}

/** Adds the side of a stroke that lies `offset` outside its middle, which is a radius. */
function addBareSide(
  outline: Outline,
  x: number,
  y: number,
  middle: number,
  offset: number,
  angles: Angles,
): void {
  outline.arc(x, y, middle + offset, middle + offset, angles);
}

/** Likewise, with the round cap at its end. */
function addSideAndCap(
  outline: Outline,
  x: number,
  y: number,
  middle: number,
  offset: number,
  angles: Angles,
): void {
  addBareSide(outline, x, y, middle, offset, angles);
  const { toX, toY, sweep } = angles;
  const size = Math.abs(offset);
  const side = Math.sign(offset);
  const way = side * Math.sign(sweep);
  const addCapPart = (from: number, to: number): void => {
    const part = turnedAngles(side * toX, side * toY, way * from, way * to);
    outline.arc(x + middle * toX, y + middle * toY, size, size, part);
  };
  // As a ring closes its caps meet, and an edge pixel would count their overlap twice. So each
  // stops at the radius that halves the gap.
  const halfGap = Math.PI - Math.abs(sweep) / 2;
  const room = halfGap < Math.PI / 2 ? middle * Math.sin(halfGap) : Infinity;
  if (room >= size) {
    addCapPart(0, Math.PI);
    return;
  }
  const cut = Math.asin(room / size);
  addCapPart(0, cut + side * halfGap);
  addCapPart(Math.PI - cut + side * halfGap, Math.PI);
}

/** The arc between two turns, in radians, of one unit vector. */
function turnedAngles(x: number, y: number, from: number, to: number): Angles {
  return {
    fromX: x * Math.cos(from) - y * Math.sin(from),
    fromY: x * Math.sin(from) + y * Math.cos(from),
    toX: x * Math.cos(to) - y * Math.sin(to),
    toY: x * Math.sin(to) + y * Math.cos(to),
    sweep: to - from,
  };
}
