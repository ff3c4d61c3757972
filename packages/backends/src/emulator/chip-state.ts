/** A range of addresses. Both ends are included. */
export type Span = readonly [first: number, last: number];

/** What a scroll set-up asks for. Columns and rows are RAM pixels, as they are stored. */
export interface ScrollSetup {
  readonly columns: Span;
  readonly rows: Span;
  readonly columnsPerStep: number;
  /** Upward, within the scroll area. */
  readonly rowsPerStep: number;
  readonly framesPerStep: number;
}

/** One chip's registers. The values here are those that every chip has after a reset. */
export class ChipState {
  /** The arguments last given to each opcode. */
  readonly registers: Map<number, readonly number[]> = new Map();
  on: boolean = false;
  locked: boolean = false;
  /** The SSD1351's second lock, which shuts a few commands until `FD B1`. */
  guarded: boolean = true;
  inverted: boolean = false;
  /** Overrides what RAM holds. */
  forced: 'on' | 'off' | undefined;
  /** From 0 to 255, whatever the chip's own range. */
  contrast: number = 0;
  /** The share of the drive current that the master current leaves. */
  masterCurrent: number = 1;
  /** The pulse widths of a loaded gray table, from step 1. Undefined for the chip's own. */
  grayTable: readonly number[] | undefined;
  /** Those of sub-pixels A and C, on a chip that has been given tables for each colour. */
  outerTables: { A?: readonly number[]; C?: readonly number[] } = {};
  pump: boolean = false;
  /** The oscillator's divider, by which the frame rate falls. */
  divider: number = 1;

  addressing: 'horizontal' | 'vertical' | 'page';
  columns: Span;
  /** Pages, on a page chip. */
  rows: Span;
  column: number = 0;
  row: number = 0;
  /** The bytes that have come for a column address that takes several. */
  partial: number[] = [];
  /** On a chip whose arguments go with D/C high: whether `5C` was the last opcode. */
  takesPixels: boolean = false;

  mirrored: boolean = false;
  reversedScan: boolean = false;
  /** The number of lines that are scanned. */
  multiplex: number;
  offset: number = 0;
  startLine: number = 0;
  zoomed: boolean = false;
  /** The only rows that a partial display shows. */
  shownRows: Span | undefined;

  scrollSetup: ScrollSetup | undefined;
  scrolling: boolean = false;
  /** Rows that stay put at the top, and rows that move. */
  scrollArea: readonly [fixed: number, moving: number];
  /** How far a vertical scroll has come. It stays when the scroll stops. */
  scrolledRows: number = 0;
  /** Frames since the last step of the scroll, and since the fade began. */
  scrollFrames: number = 0;
  fadeFrames: number = 0;
  fade: { readonly mode: 'in' | 'out' | 'blink'; readonly framesPerStep: number } | undefined;

  constructor(columns: number, rows: number, lines: number, hasPages: boolean) {
    this.addressing = hasPages ? 'page' : 'horizontal';
    this.columns = [0, columns - 1];
    this.rows = [0, rows - 1];
    this.multiplex = lines;
    this.scrollArea = [0, lines];
  }

  /** An argument of a command that has a value after a reset. */
  argument(opcode: number, index: number = 0): number {
    return this.registers.get(opcode)?.[index] ?? 0;
  }
}
