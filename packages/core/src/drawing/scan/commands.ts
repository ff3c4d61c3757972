import { tame } from './arithmetic.js';
import { contours } from './contours.js';
import { curve } from './curve.js';
import {
  ARC_TO,
  CLOSE,
  CLOSED,
  COMMANDS_END,
  CUBIC_TO,
  DASH_COUNT,
  INPUT,
  type i32,
  LINE_TO,
  MOVE,
  ROLES,
} from './layout.js';
import { nearest, numberAt, wordAt } from './memory.js';

/** Turns the commands into contours, which it writes after them. */
export function readCommands(): void {
  const end = wordAt(COMMANDS_END);
  let roles: i32 = 0;
  let originX: number = 0;
  let originY: number = 0;
  let scale: number = 1;
  let penX: number = 0;
  let penY: number = 0;
  contours.reset(end);
  for (let at = INPUT + wordAt(DASH_COUNT); at < end; ) {
    const command = nearest(numberAt(at));
    if (command <= ARC_TO) {
      if (command === MOVE) contours.finish(roles);
      else if (command === CUBIC_TO) readCubic(at, penX, penY, originX, originY, scale);
      else if (command === ARC_TO) readArc(at, originX, originY, scale);
      penX = placed(at + 1, originX, scale);
      penY = placed(at + 2, originY, scale);
      contours.add(penX, penY, false);
      at += command <= LINE_TO ? 3 : command === CUBIC_TO ? 7 : 10;
    } else if (command === CLOSE) {
      contours.finish(roles | CLOSED);
      at += 1;
    } else if (command === ROLES) {
      contours.finish(roles);
      roles = nearest(numberAt(at + 1));
      at += 2;
    } else {
      originX = numberAt(at + 1);
      originY = numberAt(at + 2);
      scale = numberAt(at + 3);
      at += 4;
    }
  }
  contours.finish(roles);
}

// @inline
function placed(at: i32, origin: number, scale: number): number {
  return tame(origin + numberAt(at) * scale);
}

function readCubic(
  at: i32,
  startX: number,
  startY: number,
  originX: number,
  originY: number,
  scale: number,
): void {
  const firstX = placed(at + 3, originX, scale);
  const firstY = placed(at + 4, originY, scale);
  const betweenX = 3 * (placed(at + 5, originX, scale) - firstX);
  const betweenY = 3 * (placed(at + 6, originY, scale) - firstY);
  curve.originX = startX;
  curve.originY = startY;
  curve.uX = 3 * (firstX - startX);
  curve.uY = 3 * (firstY - startY);
  curve.vX = betweenX - curve.uX;
  curve.vY = betweenY - curve.uY;
  curve.wX = placed(at + 1, originX, scale) - startX - betweenX;
  curve.wY = placed(at + 2, originY, scale) - startY - betweenY;
  curve.addCubic();
}

function readArc(at: i32, originX: number, originY: number, scale: number): void {
  curve.originX = placed(at + 3, originX, scale);
  curve.originY = placed(at + 4, originY, scale);
  curve.uX = placed(at + 5, 0, scale);
  curve.uY = placed(at + 6, 0, scale);
  curve.vX = placed(at + 7, 0, scale);
  curve.vY = placed(at + 8, 0, scale);
  curve.addArc(numberAt(at + 9));
}
