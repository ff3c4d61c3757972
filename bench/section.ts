/** One line of a table. A cell that does not apply is left out. */
export type Row = Readonly<Record<string, string | number | undefined>>;

/** How long to measure. */
export interface Effort {
  /** How many turns each contender gets. */
  readonly rounds: number;
  /** The length of one turn, in seconds. */
  readonly seconds: number;
}

/** One table of the suite. */
export interface Section {
  /** What the filter matches. */
  readonly name: string;
  readonly title: string;
  run(effort: Effort): Promise<Row[]>;
}

/** The cells that say what was aimed for, and whether it was reached. */
export function judge(target: string, isMet: boolean): Row {
  return { target, result: isMet ? 'met' : 'MISSED' };
}
