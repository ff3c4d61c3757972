/** One line of a table. A cell that does not apply is left out. */
export type Row = Readonly<Record<string, string | number | undefined>>;

/** How long to measure. */
export interface Effort {
  /** How many turns each contender gets. */
  readonly rounds: number;
  /** The length of one turn, in seconds. */
  readonly seconds: number;
}

/** What the command line asks of every section. */
export interface Settings extends Effort {
  /** What the service benchmark takes for a minute, in seconds. */
  readonly minute: number;
  /** It runs only the cases whose names have all these words. */
  readonly caseWords: readonly string[];
}

/** One table of the suite. */
export interface Section {
  /** What the filter matches. */
  readonly name: string;
  readonly title: string;
  run(settings: Settings): Promise<Row[]>;
}

/** The cells that say what was aimed for, and whether it was reached. */
export function judge(target: string, isMet: boolean): Row {
  return { target, result: isMet ? 'met' : 'MISSED' };
}
