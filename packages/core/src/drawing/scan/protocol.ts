// How a shape is described to the scan converter: a sum of modes, and a list of commands.
import type { i32 } from './primitives.js';

// Modes.
export const ANTIALIASED: i32 = 1;
export const EVEN_ODD: i32 = 2;
/** The shape has two inks, and so an upper layer. */
export const LAYERED: i32 = 4;
/** The upper layer lies wholly on the lower one, where a centred stroke lies half on it. */
export const NESTED: i32 = 8;
/** A `LINE` is a chain of single pixels, not an area. */
export const HAIRLINE: i32 = 16;
export const ROUND_CAP: i32 = 32;
export const SQUARE_CAP: i32 = 64;
export const ROUND_JOIN: i32 = 128;
export const BEVEL_JOIN: i32 = 256;
/** The contours are the parts of a filled path, which ./neighbors.ts may turn round. */
export const PARTS: i32 = 512;

// Commands. Each is a number, followed by those that its comment names.
/** x, y: starts a contour. */
export const MOVE: i32 = 0;
/** x, y. */
export const LINE_TO: i32 = 1;
/** x, y, then the two control points of a cubic Bezier curve. */
export const CUBIC_TO: i32 = 2;
/** x, y, centre, u, v, sweep: along centre + u cos t + v sin t, for t from 0 to sweep radians. */
export const ARC_TO: i32 = 3;
export const CLOSE: i32 = 4;
/** A sum of the roles below, for the contours that follow. */
export const ROLES: i32 = 5;
/** x, y, cosine, sine: the origin of the coordinates that follow, and one unit along their x. */
export const PLACE: i32 = 6;
/**
 * Width, miter limit, dash offset, an even count, and that many dash lengths: how each `LINE` is
 * stroked. It comes before any contour.
 */
export const STROKE: i32 = 7;

// Roles.
/** The contour bounds an area of the lower layer. */
export const AREA: i32 = 1;
/** Likewise, but its edges count the other way round, as for a hole in such an area. */
export const HOLE: i32 = 2;
/** It bounds an area of the upper layer. */
export const UPPER_AREA: i32 = 4;
/** It is stroked, in the upper layer if there is one. */
export const LINE: i32 = 8;
/** Its ends name pixels that belong to it, so a butt end lies half a pixel further out. */
export const PIXEL_ENDS: i32 = 16;
/** Set by `CLOSE`. */
export const CLOSED: i32 = 32;

/** A layer's cells, one a pixel. A shape with more is scanned in bands. The widest row fits. */
export const MOST_CELLS: i32 = 65536;
/** Where the upper layer's cells start. */
export const UPPER_LAYER: i32 = MOST_CELLS;
