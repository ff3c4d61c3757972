// The block of memory through which a shape goes in and its coverage comes out. A place is an index
// of 32-bit words or of 64-bit numbers, as its group says. The first 4 KiB are the compiler's.

/** A whole number. Compiled to WebAssembly it has 32 bits, and `number` has 64. */
export type i32 = number;

/** In numbers: where the compiler's part ends. */
export const SETTINGS: i32 = 512;

// Settings, in words.
export const SURFACE_WIDTH: i32 = 1024;
export const SURFACE_HEIGHT: i32 = 1025;
export const CLIP_LEFT: i32 = 1026;
export const CLIP_TOP: i32 = 1027;
export const CLIP_RIGHT: i32 = 1028;
export const CLIP_BOTTOM: i32 = 1029;
/** A sum of the modes below. */
export const MODES: i32 = 1030;
/** Where the commands end, and where the memory does, in numbers. */
export const COMMANDS_END: i32 = 1031;
export const MEMORY_END: i32 = 1032;
/** How many lengths the dash pattern has: an even count, or 0. They come before the commands. */
export const DASH_COUNT: i32 = 1033;

// Results, in words.
export const QUAD_COUNT: i32 = 1034;
export const RUN_COUNT: i32 = 1035;

// Settings, in numbers. The width is 0 if no contour is a `LINE`.
export const STROKE_WIDTH: i32 = 520;
export const MITER_LIMIT: i32 = 521;
export const DASH_OFFSET: i32 = 522;

/** In numbers: the least x and y of the contours' points, and the greatest. */
export const LEAST: i32 = 524;
export const GREATEST: i32 = 526;

// Modes.
export const ANTIALIASED: i32 = 1;
export const EVEN_ODD: i32 = 2;
/** The shape has two inks, and so an upper layer. */
export const LAYERED: i32 = 4;
/** The upper layer lies wholly on the lower one, where a centred stroke lies half on it. */
export const NESTED: i32 = 8;
/** Wholly covered stretches may be given as runs, as they replace what is there. */
export const OPAQUE: i32 = 16;
/** A `LINE` is a chain of single pixels, not an area. */
export const HAIRLINE: i32 = 32;
export const ROUND_CAP: i32 = 64;
export const SQUARE_CAP: i32 = 128;
export const ROUND_JOIN: i32 = 256;
export const BEVEL_JOIN: i32 = 512;

// Commands. Each is a number, followed by those that its comment names.
/** x, y: starts a contour. */
export const MOVE: i32 = 0;
/** x, y. */
export const LINE_TO: i32 = 1;
/** x, y, then the two control points of a cubic Bézier curve. */
export const CUBIC_TO: i32 = 2;
/** x, y, centre, u, v, sweep: along centre + u cos t + v sin t, for t from 0 to sweep radians. */
export const ARC_TO: i32 = 3;
export const CLOSE: i32 = 4;
/** A sum of the roles below, for the contours that follow. */
export const ROLES: i32 = 5;
/** x, y, scale: where the coordinates that follow have their origin, and their unit. */
export const PLACE: i32 = 6;

// Roles.
/** The contour bounds an area of the lower layer. */
export const AREA: i32 = 1;
/** It bounds a hole in such an area, and runs the same way round. */
export const HOLE: i32 = 2;
/** It bounds an area of the upper layer. */
export const UPPER_AREA: i32 = 4;
/** It is stroked, in the upper layer if there is one. */
export const LINE: i32 = 8;
/** Its ends name pixels that belong to it, so a butt end lies half a pixel further out. */
export const PIXEL_ENDS: i32 = 16;
/** Set by `CLOSE`. */
export const CLOSED: i32 = 32;

// Blends.
export const OVER: i32 = 0;
export const MAX: i32 = 1;
export const XOR: i32 = 2;

/** A layer's cells, one a pixel. A shape with more is scanned in bands. The widest row fits. */
export const MOST_CELLS: i32 = 65536;

// Working memory and results, in words. A quad is four pixels side by side, which fill a word. The
// gaps keep the lists from sharing lines of the processor's cache.
/** A byte for each quad of cells: 255 if an edge has touched it in either layer. */
export const MARKS: i32 = 1088;
/** Zeros between shapes, as the marks are. */
export const CELLS: i32 = 5376;
export const UPPER_CELLS: i32 = 71424;
/** For each quad to blend: its index in a plane, its coverages in each layer, and its lights. */
export const QUAD_PLACES: i32 = 137088;
export const QUAD_COVERAGES: i32 = 153664;
export const QUAD_UPPER_COVERAGES: i32 = 170240;
export const QUAD_LIGHTS: i32 = 186816;
/** For each run: its index in a plane, its end, and 1 if it is of the upper layer. */
export const RUNS: i32 = 203392;

/** In numbers. The points of a stroke's two sides, which wait there to become edges. */
export const SIDES: i32 = 114176;
export const SIDE_LENGTH: i32 = 384;
/** In numbers. The corners of the overlap at one of its joins. */
export const OVERLAP: i32 = 114944;
/** In numbers. The dash pattern, the commands, then the contours that they give. */
export const INPUT: i32 = 115008;
