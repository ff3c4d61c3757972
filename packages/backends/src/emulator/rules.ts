// The words in which command tables are written.
import type { ChipState } from './chip-state.js';
import type { Argument, ChipModel, Received, Rule, Rules } from './model.js';

export function hex(byte: number): string {
  return byte.toString(16).toUpperCase().padStart(2, '0');
}

export function between(least: number, most: number): Argument {
  const accepts = (value: number): boolean => value >= least && value <= most;
  return { accepts, text: `from ${hex(least)} to ${hex(most)}` };
}

export function upTo(most: number): Argument {
  return between(0, most);
}

export function oneOf(...values: number[]): Argument {
  return {
    accepts: (value: number): boolean => values.includes(value),
    text: values.map(hex).join(' or '),
  };
}

/** Any value with no bit outside `mask`. */
export function bits(mask: number): Argument {
  return {
    accepts: (value: number): boolean => (value & ~mask) === 0,
    text: `within the bits ${hex(mask)}`,
  };
}

export function times(count: number, argument: Argument): Argument[] {
  return new Array<Argument>(count).fill(argument);
}

export const ANY: Argument = upTo(0xff);

export const TWO_PHASES: Argument = {
  accepts: (value: number): boolean => value > 0x0f && (value & 0x0f) > 0,
  text: 'two phases of 1 or more, one in each nibble',
};

/** A command that only sets drive levels, which the glass does not show. */
export function analog(...takes: Argument[]): Rule {
  return { takes };
}

/** A command of one argument. */
export function setting(
  argument: Argument,
  apply: (state: ChipState, value: number) => unknown,
): Rule {
  return {
    takes: [argument],
    apply: (state: ChipState, { values }: Received): unknown => apply(state, values[0]),
  };
}

/** A command of no arguments that sets these registers. */
export function sets(fields: Partial<ChipState>): Rule {
  return { takes: [], apply: (state: ChipState): unknown => Object.assign(state, fields) };
}

/** Opcodes that hold a value, which counts from 0 at the first. */
export function series(
  first: number,
  last: number,
  apply?: (state: ChipState, value: number) => unknown,
): Rules {
  const rule: Rule = {
    takes: [],
    apply: (state: ChipState, { opcode }: Received): unknown => apply?.(state, opcode - first),
  };
  const rules: Record<number, Rule> = {};
  for (let opcode = first; opcode <= last; opcode++) rules[opcode] = rule;
  return rules;
}

export const NO_OPERATION: Rule = analog();
export const SLEEP_AND_WAKE: Rules = { 0xae: sets({ on: false }), 0xaf: sets({ on: true }) };
export const LOCK: Rule = setting(oneOf(0x12, 0x16), (state, value) =>
  Object.assign(state, { locked: (value & 0x04) !== 0 }),
);

/** Column order, all on, inversion and scan direction, as the page chips and the SSD1320 have them. */
export const SWITCHES: Rules = {
  0xa0: sets({ mirrored: false }),
  0xa1: sets({ mirrored: true }),
  0xa4: sets({ forced: undefined }),
  0xa5: sets({ forced: 'on' }),
  0xa6: sets({ inverted: false }),
  0xa7: sets({ inverted: true }),
  0xc0: sets({ reversedScan: false }),
  0xc8: sets({ reversedScan: true }),
};

export function contrast(least: number = 0, most: number = 0xff): Rule {
  return setting(between(least, most), (state, value) =>
    Object.assign(state, { contrast: Math.round(((value & most) * 255) / most) }),
  );
}

export function multiplex(least: number, lines: number): Rule {
  return setting(between(least, lines - 1), (state, value) =>
    Object.assign(state, { multiplex: (value % lines) + 1 }),
  );
}

export function offset(lines: number): Rule {
  return setting(upTo(lines - 1), (state, value) =>
    Object.assign(state, { offset: value % lines }),
  );
}

export function startLine(lines: number): Rule {
  return setting(upTo(lines - 1), (state, value) =>
    Object.assign(state, { startLine: value % lines, scrolledRows: 0 }),
  );
}

/** The low nibble divides by itself plus one or, up to `highestPower`, by that power of two. */
export function clock(highestPower?: number): Rule {
  const most = highestPower ?? 15;
  const argument = {
    accepts: (value: number): boolean => (value & 0x0f) <= most,
    text: `at most ${most} in its low nibble`,
  };
  return setting(argument, (state, value) =>
    Object.assign(state, { divider: highestPower ? 2 ** (value & 0x0f) : (value & 0x0f) + 1 }),
  );
}

/** Sets the first and last of `count` addresses, and puts the pointer on the first. */
export function window(axis: 'column' | 'row', count: number): Rule {
  const mask = 2 ** Math.ceil(Math.log2(count)) - 1;
  return {
    takes: times(2, upTo(count - 1)),
    apply(state: ChipState, { values: [first, last] }: Received): void {
      state[`${axis}s`] = [first & mask, last & mask];
      state[axis] = first & mask;
      state.partial = [];
    },
  };
}

/** Bits 5:4 are the mode, and one step takes 8 frames more for each count of the low nibble. */
export function fade(canFadeIn: boolean): Rule {
  const accepts = (value: number): boolean => value < 0x40 && (canFadeIn || value >> 4 !== 1);
  return setting({ accepts, text: 'a fade mode and an interval' }, (state, value): void => {
    const mode = ([undefined, 'in', 'out', 'blink'] as const)[(value >> 4) & 3];
    if (mode !== state.fade?.mode) state.fadeFrames = 0;
    state.fade = mode && { mode, framesPerStep: 8 * ((value & 0x0f) + 1) };
  });
}

/** The pad of a COM line on a chip that takes its lines from alternate sides. */
export function splitPad(line: number, lines: number): number {
  return (line >> 1) + (lines / 2) * (line & 1);
}

/** The two halves of a column address, for RAM of `count` addresses across. */
export function columnPointer(count: number): Rules {
  return {
    ...series(0x00, 0x0f, (state, low) =>
      Object.assign(state, { column: (state.column & 0xf0) | low }),
    ),
    ...series(0x10, 0x10 + ((count - 1) >> 4), (state, high) =>
      Object.assign(state, { column: (high << 4) | (state.column & 0x0f) }),
    ),
  };
}

/** The start lines that are held in the opcode, from `40` on. */
export function startLineSeries(lines: number): Rules {
  return series(0x40, 0x3f + lines, (state, startLine) =>
    Object.assign(state, { startLine, scrolledRows: 0 }),
  );
}

/** The `shownOnSegment` of a chip whose column remap is a true mirror. */
export function trueMirror(segments: number): ChipModel['shownOnSegment'] {
  return ({ mirrored }: ChipState, segment: number): number =>
    mirrored ? segments - 1 - segment : segment;
}

export function whileStill(state: ChipState): string | undefined {
  return state.scrolling ? 'came during a scroll, which must be stopped first' : undefined;
}

export const STOP_SCROLL: Rule = sets({ scrolling: false });

export const START_SCROLL: Rule = {
  takes: [],
  check({
    scrollSetup,
    scrollArea: [fixed, moving],
    multiplex,
    startLine,
  }: ChipState): string | undefined {
    if (!scrollSetup) return 'starts a scroll that was never set up';
    if (scrollSetup.rowsPerStep === 0) return undefined;
    if (fixed + moving > multiplex)
      return `needs a scroll area (A3) within the ${multiplex} scanned rows`;
    const fits = Math.max(scrollSetup.rowsPerStep, startLine) < moving;
    return fits ? undefined : `needs a step and a start line below the ${moving} moving rows`;
  },
  apply: (state: ChipState): unknown => Object.assign(state, { scrolling: true, scrollFrames: 0 }),
};
