import type { Region } from '@oledkit/core';
import { invalid } from '@oledkit/core/internal';
import { clamp, offsetIn } from '../screen/boxes.js';
import { isSameList } from '../screen/match.js';
import { isTwoTone, type Painter } from '../screen/painter.js';
import * as is from '../screen/rules.js';
import { growing, type Size } from '../screen/size.js';
import type { Theme } from '../screen/theme.js';
import {
  elementOf,
  type Kind,
  kindOf,
  type Node,
  type View,
  type ViewOptions,
} from '../screen/view.js';
import { filledOf, type Reading, shareOf } from './reading.js';

/** The ranges of a `sparkline`. */
export interface SparklineOptions extends ViewOptions {
  /** The reading at the bottom. Default: the lowest that is shown. */
  readonly min?: number;
  /** The reading at the top. Default: the highest that is shown. */
  readonly max?: number;
  /** How many readings span its width. Default: all that there are, up to one a pixel. */
  readonly length?: number;
}

/** The range of a `barChart`, and its peak marks. */
export interface BarChartOptions extends ViewOptions {
  /** The reading that shows as empty. Default 0. */
  readonly min?: number;
  /** The reading that shows as full. Default 1, or the highest reading if that is more. */
  readonly max?: number;
  /** A reading for each bar, marked by a line. */
  readonly peaks?: ArrayLike<Reading>;
}

/**
 * A chart keeps the program's own array, which may change. Its state is the part that it drew. It
 * does not read the array while it is hidden.
 */
type Chart<Options> = Kind<ArrayLike<Reading>, Options, readonly number[]>;

function checkReadings(name: string, readings: ArrayLike<Reading>): ArrayLike<Reading> {
  if (Array.isArray(readings) || ArrayBuffer.isView(readings)) return readings;
  throw invalid(name, 'an array of numbers', readings);
}

const READINGS: is.Rule = { type: 'list', of: is.READING, check: checkReadings };

/** A limit that is null is absent, and not a missing reading. */
const LIMITS: is.Rules = { min: is.lenient(is.READING), max: is.lenient(is.READING) };

function measureChart(_: unknown, theme: Theme): Size {
  return { across: growing(3 * theme.iconSize, 8), down: growing(theme.iconSize, 4) };
}

function floorOf({ x, y, width, height }: Region): Region {
  return { x, y: y + height - 1, width, height: 1 };
}

/** The range that the options give, or else the one that holds the readings. */
function rangeOf(
  readings: readonly number[],
  { min, max }: SparklineOptions,
): { min: number; max: number } {
  let lowest = Infinity;
  let highest = -Infinity;
  for (const reading of readings) {
    if (!Number.isFinite(reading)) continue;
    lowest = Math.min(lowest, reading);
    highest = Math.max(highest, reading);
  }
  // A level line lies in the middle.
  const margin = lowest === highest ? Math.abs(lowest - (min ?? max ?? lowest)) || 1 : 0;
  return {
    min: min ?? Math.min(lowest, max ?? lowest) - margin,
    max: max ?? Math.max(highest, min ?? highest) + margin,
  };
}

/** The readings that a sparkline shows. */
function newestOf(
  { options, box }: Node<unknown, SparklineOptions>,
  values: ArrayLike<Reading>,
): number[] {
  const readings: number[] = [];
  const length = options.length ?? Math.min(values.length, box.width);
  for (let index = values.length - length; index < values.length; index++) {
    readings.push(is.checkReading('Each value', values[index]));
  }
  return readings;
}

/** Between two readings it is on the line that joins them; of several, it is the highest. */
function readingAt(readings: readonly number[], column: number, width: number): number {
  if (readings.length > width) return highestIn(readings, column, width);
  const place = (column * (readings.length - 1)) / Math.max(1, width - 1);
  const before = readings[Math.floor(place)];
  const between = before + (readings[Math.ceil(place)] - before) * (place % 1);
  return Number.isNaN(between) ? readings[Math.round(place)] : between;
}

/** The highest reading in one of `count` equal parts, or NaN if all there are missing. */
function highestIn(readings: ArrayLike<Reading>, part: number, count: number): number {
  let highest = Number.NaN;
  const end = Math.floor(((part + 1) * readings.length) / count);
  for (let index = Math.floor((part * readings.length) / count); index < end; index++) {
    const reading = is.checkReading('Each value', readings[index]);
    if (reading > highest || Number.isNaN(highest)) highest = reading;
  }
  return highest;
}

/** One pixel's width of a sparkline's line, which joins the column before. */
function drawColumn(painter: Painter, x: number, top: number, before: number): void {
  const from = before < top ? before + 1 : top;
  const to = before > top ? before - 1 : top;
  painter.fill(x, from, 1, to - from + 1, painter.theme.accent);
}

export const SPARKLINE: Chart<SparklineOptions> = kindOf<
  ArrayLike<Reading>,
  SparklineOptions,
  readonly number[]
>(
  {
    name: 'sparkline',
    arguments: { value: READINGS },
    options: { ...LIMITS, length: is.integer(1, 1e6) },
  },
  {
    isSame: (node, values): boolean =>
      node.isAppearing || isSameList(node.state ?? [], newestOf(node, values)),
    measure: measureChart,
    arrange(node): void {
      node.state = newestOf(node, node.value);
    },
    draw({ state: readings, options, theme, isOverlaid }, painter, box): void {
      const { min, max } = rangeOf(readings, options);
      // An area would hide the line that it is drawn over.
      const hasArea = !isTwoTone(theme) && !isOverlaid;
      if (!isOverlaid) painter.rule(floorOf(box));
      let previous = Number.NaN;
      for (let column = 0; column < box.width; column++) {
        const share = shareOf(readingAt(readings, column, box.width), min, max);
        const top = box.y + Math.round((1 - share) * (box.height - 1));
        if (!Number.isNaN(top)) {
          if (hasArea) painter.fill(box.x + column, top, 1, box.y + box.height - top, theme.faint);
          drawColumn(painter, box.x + column, top, previous);
        }
        previous = top;
      }
    },
  },
);

/** A history as a line, with the newest reading at the right and a break for each missing one. */
export function sparkline(
  values: ArrayLike<Reading>,
  options: SparklineOptions = is.NO_OPTIONS,
): View {
  return elementOf(SPARKLINE, SPARKLINE.read(options), checkReadings('values', values));
}

/** The reading of each bar that fits, and then the peak of each. */
function barsOf(
  { options, box }: Node<unknown, BarChartOptions>,
  values: ArrayLike<Reading>,
): number[] {
  const length = Math.min(values.length, (box.width + 1) >> 1);
  return [values, options.peaks ?? []].flatMap((readings: ArrayLike<Reading>): number[] =>
    Array.from({ length }, (_: unknown, index: number) => highestIn(readings, index, length)),
  );
}

export const BAR_CHART: Chart<BarChartOptions> = kindOf<
  ArrayLike<Reading>,
  BarChartOptions,
  readonly number[]
>(
  { name: 'barChart', arguments: { value: READINGS }, options: { ...LIMITS, peaks: READINGS } },
  {
    isSame: (node, values): boolean =>
      node.isAppearing || isSameList(node.state ?? [], barsOf(node, values)),
    measure: measureChart,
    arrange(node): void {
      node.state = barsOf(node, node.value);
    },
    draw({ state, options, theme }, painter, box): void {
      const count = state.length / 2;
      if (count === 0) {
        painter.rule(floorOf(box));
        return;
      }
      const pitch = Math.floor((box.width + 1) / count);
      const gap = clamp(pitch >> 2, 1, theme.gap || 1);
      const left = box.x + offsetIn(box.width, count * pitch - gap);
      const readings = state.slice(0, count);
      const { min, max = Math.max(1, ...readings.filter(Number.isFinite)) } = options;
      const bottom = box.y + box.height;
      for (const [index, reading] of readings.entries()) {
        const x = left + index * pitch;
        // A silent band keeps one row, which tells it from a missing one.
        const height = Math.max(1, filledOf(shareOf(reading, min, max), box.height));
        if (!Number.isNaN(reading))
          painter.fill(x, bottom - height, pitch - gap, height, theme.accent);
        const peak = filledOf(shareOf(state[count + index], min, max), box.height);
        if (peak > height) painter.fill(x, bottom - peak, pitch - gap, 1, theme.foreground);
      }
    },
  },
);

/** Upright bars, as for a spectrum. With more readings than fit, a bar shows the highest of its. */
export function barChart(
  values: ArrayLike<Reading>,
  options: BarChartOptions = is.NO_OPTIONS,
): View {
  return elementOf(BAR_CHART, BAR_CHART.read(options), checkReadings('values', values));
}
