import { Compositor } from './compositor/compositor.js';
import { Planes } from './compositor/planes.js';
import { type Box, boxOfRegion, intersect, type Region, roundToPixel } from './coordinates.js';
import { Paint } from './style.js';
import { Turn, turnAbout } from './turn.js';

/**
 * What drawing code sees of a surface: its compositor, and where a program's coordinates lie in
 * that one's view. They are moved by the origin, and then by `turn` if there is one.
 */
export class DrawTarget extends Compositor {
  /** Whether to antialias when a style does not say. */
  declare readonly antialias: boolean;
  /** A rotation that does not move whole pixels. One that does is part of the view. */
  declare readonly turn: Turn | undefined;
  /** The style of the shape that is being drawn. It is reused, so that a shape allocates nothing. */
  declare readonly paint: Paint;
  /** Whole pixels. */
  originX: number = 0;
  originY: number = 0;

  constructor(planes: Planes, antialias: boolean, turns: number = 0, turn?: Turn) {
    super(planes, turns);
    this.antialias = antialias;
    this.turn = turn;
    this.paint = new Paint(this);
  }

  /** From the view to the planes. */
  viewTurn(): Turn {
    const { turns, planes } = this;
    const x = turns === 1 || turns === 2 ? planes.width : 0;
    return new Turn(90 * turns, x, turns >= 2 ? planes.height : 0);
  }

  /** From a program's coordinates to the planes. */
  placement(): Turn {
    return (this.turn ?? this.viewTurn()).after(new Turn(0, this.originX, this.originY));
  }

  /** A target on the same planes and within the same clip, on which all is turned about a point. */
  rotated(degrees: number, x: number, y: number): DrawTarget {
    const { planes, antialias } = this;
    const placement = this.placement().after(turnAbout(degrees, x, y));
    const target = placement.movesWholePixels()
      ? new DrawTarget(planes, antialias, (placement.degrees / 90) & 3)
      : new DrawTarget(planes, antialias, 0, placement);
    const clip = this.turns === 0 ? this.clip : this.viewTurn().boundsOf(this.clip);
    const toView = target.turn ? undefined : target.viewTurn().inverse();
    target.clip = intersect(toView?.boundsOf(clip) ?? clip, target.clip);
    if (toView === undefined) return target;
    const origin = toView.after(placement);
    target.originX = roundToPixel(origin.x);
    target.originY = roundToPixel(origin.y);
    return target;
  }

  /** The pixel of the view that a program's pixel lands on. */
  columnOf(x: number, y: number): number {
    const { turn, originX, originY } = this;
    return turn === undefined
      ? x + originX
      : Math.floor(turn.xOf(x + originX + 0.5, y + originY + 0.5));
  }

  rowOf(x: number, y: number): number {
    const { turn, originX, originY } = this;
    return turn === undefined
      ? y + originY
      : Math.floor(turn.yOf(x + originX + 0.5, y + originY + 0.5));
  }

  /** The pixels of the view that a user's region names, or that bound it, within the clip. */
  visibleBox(region: Region | undefined): Box {
    if (region === undefined) return this.clip;
    const box = boxOfRegion(region, this.originX, this.originY);
    return intersect(this.turn ? this.turn.boundsOf(box) : box, this.clip);
  }

  /** What can show, in coordinates before `turn`. */
  reach(): Box {
    if (this.turn === undefined) return this.clip;
    // A smooth picture reaches half a pixel past its edge.
    const { left, top, right, bottom } = this.turn.inverse().boundsOf(this.clip);
    return { left: left - 1, top: top - 1, right: right + 1, bottom: bottom + 1 };
  }
}

/** A dark target on memory of its own. */
export function newLayer(width: number, height: number, color: boolean): DrawTarget {
  const pixels = new Uint8Array(width * height * (color ? 3 : 1));
  return new DrawTarget(new Planes(width, height, pixels), false);
}
