// The scan converter. Commands become contours, contours and their strokes become edges, edges are
// summed in cells, and a sweep turns the cells into lists of pixels and spans for the compositor.
//
// This folder runs as it is, and is also compiled to WebAssembly by AssemblyScript. So it keeps to
// what both languages share: no closures, ordinary arrays or destructuring; `i32` for whole numbers,
// which are never divided with `/`; and a type on each variable that starts from a literal.
// `// @inline` is a hint to that compiler.
import { Band } from './band.js';
import { heightIn } from './cell.js';
import { Cells } from './cells.js';
import { CommandReader } from './commands.js';
import { Contours } from './contours.js';
import { Dasher, Pattern } from './dash.js';
import { Edges } from './edges.js';
import { Hairline } from './hairline.js';
import { Neighbors } from './neighbors.js';
import { type i32, type Numbers, newNumbers } from './primitives.js';
import {
  AREA,
  CLOSED,
  HAIRLINE,
  HOLE,
  LAYERED,
  LINE,
  PARTS,
  UPPER_AREA,
  UPPER_LAYER,
} from './protocol.js';
import { Settings } from './settings.js';
import { Stroker } from './stroke.js';

/** All the stages, and so all the memory that scanning needs. */
export class Converter {
  declare readonly commands: Numbers;
  declare readonly settings: Settings;
  declare readonly contours: Contours;
  declare readonly cells: Cells;
  declare private readonly band: Band;
  declare private readonly pattern: Pattern;
  declare private readonly reader: CommandReader;
  declare private readonly edges: Edges;
  declare private readonly stroker: Stroker;
  declare private readonly dasher: Dasher;
  declare private readonly hairline: Hairline;
  private readonly neighbors: Neighbors = new Neighbors();

  /** `room` is how many numbers of commands it holds, and how many points. */
  constructor(room: i32) {
    const commands = newNumbers(room);
    const settings = new Settings();
    const contours = new Contours(settings, room);
    const band = new Band();
    const cells = new Cells();
    const pattern = new Pattern(settings, commands);
    const edges = new Edges(settings, band, cells);
    const stroker = new Stroker(settings, edges);
    this.commands = commands;
    this.settings = settings;
    this.contours = contours;
    this.cells = cells;
    this.band = band;
    this.pattern = pattern;
    this.reader = new CommandReader(commands, settings, contours, pattern);
    this.edges = edges;
    this.stroker = stroker;
    this.dasher = new Dasher(settings, pattern, stroker, contours.points, room);
    this.hairline = new Hairline(settings, pattern, band, cells, contours.points);
  }

  /** Scans the first band of a shape. Gives the rows that are left, or -1 if room is short. */
  // @inline
  scan(commandsEnd: i32): i32 {
    this.cells.edges[0] = 1;
    this.cells.spans[0] = 1;
    this.reader.read(commandsEnd);
    if (this.contours.isFull()) return -1;
    if (this.contours.count === 0) return 0;
    if (this.contours.count > 1 && this.settings.has(PARTS))
      this.neighbors.windAlike(this.contours);
    this.band.surround(this.contours, this.settings);
    return this.band.bottom < this.band.end ? this.scanNextBand() : 0;
  }

  /** Scans the rows that follow. Gives how many are left after them. */
  scanNextBand(): i32 {
    const contours = this.contours;
    this.band.advance();
    for (let contour: i32 = 0, first: i32 = 0; contour < contours.count; contour++) {
      this.addContour(first, contours.ends[contour], contours.roles[contour]);
      first = contours.ends[contour] + 1;
    }
    if (
      this.band.boxLeft < this.settings.clipLeft ||
      this.band.boxRight > this.settings.clipRight
    ) {
      this.clipColumns(0);
      if (this.settings.has(LAYERED)) this.clipColumns(UPPER_LAYER);
    }
    this.cells.sweep(this.band, this.settings);
    return this.band.end - this.band.bottom;
  }

  // @inline
  private addContour(first: i32, end: i32, roles: i32): void {
    const points = this.contours.points;
    if ((roles & (AREA | HOLE | UPPER_AREA)) !== 0) {
      this.band.layer = (roles & UPPER_AREA) !== 0 ? UPPER_LAYER : 0;
      this.edges.add(points, first, end + 1, (roles & HOLE) !== 0 ? -1 : 1);
    }
    if ((roles & LINE) === 0) return;
    this.band.layer = this.settings.has(LAYERED) ? UPPER_LAYER : 0;
    const closed = (roles & CLOSED) !== 0;
    if (this.settings.has(HAIRLINE)) this.hairline.add(first, end, closed);
    else if (this.pattern.isDashed && end > first + 1) this.dasher.add(first, end, closed);
    else if (closed) this.stroker.addClosed(points, first, end);
    else this.stroker.addOpen(points, first, end, 1, 0);
  }

  /** Moves the heights that lie beside the clip onto its sides, and drops their areas. */
  private clipColumns(layer: i32): void {
    const band = this.band;
    const first = this.settings.clipLeft - band.left;
    const end = this.settings.clipRight - band.left;
    for (let row = layer; row < layer + band.cellCount; row += band.stride) {
      for (let column: i32 = 0; column < first; column++)
        this.moveHeight(row + column, row + first);
      for (let column = end; column < band.stride; column++)
        this.moveHeight(row + column, row + end);
    }
  }

  // @inline
  private moveHeight(from: i32, to: i32): void {
    const value = this.cells.valueAt(from);
    if (value === 0) return;
    this.cells.add(from, -value);
    this.cells.add(to, heightIn(value) << 16);
  }
}
