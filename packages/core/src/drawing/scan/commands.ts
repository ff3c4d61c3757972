import { tame } from './arithmetic.js';
import type { Contours } from './contours.js';
import { Curve } from './curve.js';
import type { Pattern } from './dash.js';
import { type i32, type Numbers, nearest } from './primitives.js';
import { ARC_TO, CLOSE, CLOSED, CUBIC_TO, LINE_TO, MOVE, PLACE, ROLES } from './protocol.js';
import type { Settings } from './settings.js';

/** Turns the commands of ./protocol.ts into contours. */
export class CommandReader {
  declare private readonly commands: Numbers;
  declare private readonly settings: Settings;
  declare private readonly contours: Contours;
  declare private readonly pattern: Pattern;
  declare private readonly curve: Curve;
  /** What `PLACE` last said. */
  private originX: number = 0;
  private originY: number = 0;
  private cosine: number = 1;
  private sine: number = 0;

  constructor(commands: Numbers, settings: Settings, contours: Contours, pattern: Pattern) {
    this.commands = commands;
    this.settings = settings;
    this.contours = contours;
    this.pattern = pattern;
    this.curve = new Curve(settings, contours);
  }

  /** Reads the first `end` numbers. */
  read(end: i32): void {
    const commands = this.commands;
    const contours = this.contours;
    let roles: i32 = 0;
    this.place(0, 0, 1, 0);
    this.settings.setStroke(0, 1, 0);
    this.pattern.isDashed = false;
    contours.reset();
    for (let at: i32 = 0; at < end; ) {
      const command = nearest(commands[at]);
      if (command <= ARC_TO) {
        if (command === MOVE) contours.finish(roles);
        else if (command === CUBIC_TO) this.readCubic(at);
        else if (command === ARC_TO) this.readArc(at);
        contours.add(this.xAt(at + 1, this.originX), this.yAt(at + 1, this.originY), false);
        at += command <= LINE_TO ? 3 : command === CUBIC_TO ? 7 : 10;
      } else if (command === CLOSE) {
        contours.finish(roles | CLOSED);
        at += 1;
      } else if (command === ROLES) {
        contours.finish(roles);
        roles = nearest(commands[at + 1]);
        at += 2;
      } else if (command === PLACE) {
        this.place(commands[at + 1], commands[at + 2], commands[at + 3], commands[at + 4]);
        at += 5;
      } else {
        const dashCount = nearest(commands[at + 4]);
        this.settings.setStroke(commands[at + 1], commands[at + 2], dashCount);
        if (dashCount > 0) this.pattern.read(at + 5, commands[at + 3]);
        at += 5 + dashCount;
      }
    }
    contours.finish(roles);
  }

  // @inline
  private place(x: number, y: number, cosine: number, sine: number): void {
    this.originX = x;
    this.originY = y;
    this.cosine = cosine;
    this.sine = sine;
  }

  /** On the surface, the x of the pair of numbers at `at`. A direction has an origin of 0. */
  // @inline
  private xAt(at: i32, origin: number): number {
    return tame(origin + (this.commands[at] * this.cosine - this.commands[at + 1] * this.sine));
  }

  // @inline
  private yAt(at: i32, origin: number): number {
    return tame(origin + (this.commands[at] * this.sine + this.commands[at + 1] * this.cosine));
  }

  private readCubic(at: i32): void {
    const curve = this.curve;
    const points = this.contours.points;
    const startX = points.xs[points.count - 1];
    const startY = points.ys[points.count - 1];
    const firstX = this.xAt(at + 3, this.originX);
    const firstY = this.yAt(at + 3, this.originY);
    const betweenX = 3 * (this.xAt(at + 5, this.originX) - firstX);
    const betweenY = 3 * (this.yAt(at + 5, this.originY) - firstY);
    curve.originX = startX;
    curve.originY = startY;
    curve.uX = 3 * (firstX - startX);
    curve.uY = 3 * (firstY - startY);
    curve.vX = betweenX - curve.uX;
    curve.vY = betweenY - curve.uY;
    curve.wX = this.xAt(at + 1, this.originX) - startX - betweenX;
    curve.wY = this.yAt(at + 1, this.originY) - startY - betweenY;
    curve.addCubic();
  }

  private readArc(at: i32): void {
    const curve = this.curve;
    curve.originX = this.xAt(at + 3, this.originX);
    curve.originY = this.yAt(at + 3, this.originY);
    curve.uX = this.xAt(at + 5, 0);
    curve.uY = this.yAt(at + 5, 0);
    curve.vX = this.xAt(at + 7, 0);
    curve.vY = this.yAt(at + 7, 0);
    curve.addArc(this.commands[at + 9]);
  }
}
