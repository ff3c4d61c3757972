import type { Region } from '@oledkit/core';
import { checkInteger } from '@oledkit/core/internal';
import { clamp, type Frame, offsetIn } from '../screen/frame.js';
import {
  checkOptions,
  Element,
  growing,
  type Kind,
  kindOf,
  type Size,
  type View,
  type ViewOptions,
} from '../screen/view.js';
import {
  checkReading,
  checkReadings,
  filledOf,
  type RangeOptions,
  type Reading,
  shareOf,
} from './reading.js';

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

const SPARKLINE: Kind = kindOf('sparkline', 'min max length');
const BAR_CHART: Kind = kindOf('barChart', 'min max peaks');

function measureChart({ theme }: Frame): Size {
  return { across: growing(3 * theme.iconSize, 8), down: growing(theme.iconSize, 4) };
}

function floorOf({ x, y, width, height }: Region): Region {
  return { x, y: y + height - 1, width, height: 1 };
}

/** The range that the options give, or else the one that holds the readings. */
function rangeOf(readings: readonly number[], { min, max }: SparklineOptions): RangeOptions {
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

/** A history as a line, with the newest reading at the right and a break for each missing one. */
export function sparkline(values: ArrayLike<Reading>, options: SparklineOptions = {}): View {
  checkOptions(SPARKLINE, options);
  checkReadings('values', values);
  if (options.length !== undefined) checkInteger('length', options.length, 1, 1e6);
  return new Element(SPARKLINE, options, {
    measure: measureChart,
    draw(frame: Frame, box: Region): void {
      const length = options.length ?? Math.min(values.length, box.width);
      const readings: number[] = [];
      for (let index = values.length - length; index < values.length; index++) {
        readings.push(checkReading('Each value', values[index]));
      }
      const range = rangeOf(readings, options);
      frame.rule(floorOf(box));
      let previous = Number.NaN;
      for (let column = 0; column < box.width; column++) {
        const share = shareOf(readingAt(readings, column, box.width), range);
        const top = Math.round((1 - share) * (box.height - 1));
        if (!Number.isNaN(top)) drawColumn(frame, box, column, top, previous);
        previous = top;
      }
    },
  });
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
    const reading = checkReading('Each value', readings[index]);
    if (reading > highest || Number.isNaN(highest)) highest = reading;
  }
  return highest;
}

/** One pixel's width of a sparkline: the area below it, and the line from the column before. */
function drawColumn(frame: Frame, box: Region, column: number, top: number, before: number): void {
  const { accent, faint } = frame.theme;
  const x = box.x + column;
  if (!frame.isTwoTone) frame.fill(x, box.y + top, 1, box.height - top, faint);
  const from = before < top ? before + 1 : top;
  const to = before > top ? before - 1 : top;
  frame.fill(x, box.y + from, 1, to - from + 1, accent);
}

/** Upright bars, as for a spectrum. With more readings than fit, a bar shows the highest of its. */
export function barChart(values: ArrayLike<Reading>, options: BarChartOptions = {}): View {
  checkOptions(BAR_CHART, options);
  checkReadings('values', values);
  const { peaks = [], min } = options;
  checkReadings('peaks', peaks);
  return new Element(BAR_CHART, options, {
    measure: measureChart,
    draw(frame: Frame, box: Region): void {
      if (values.length === 0) {
        frame.rule(floorOf(box));
        return;
      }
      const count = Math.min(values.length, (box.width + 1) >> 1);
      const pitch = Math.floor((box.width + 1) / count);
      const gap = clamp(pitch >> 2, 1, frame.theme.gap || 1);
      const left = box.x + offsetIn(box.width, count * pitch - gap);
      const readings = Array.from({ length: count }, (_: unknown, index: number): number =>
        highestIn(values, index, count),
      );
      const range = { min, max: options.max ?? Math.max(1, ...readings.filter(Number.isFinite)) };
      const { accent, foreground } = frame.theme;
      const bottom = box.y + box.height;
      for (const [index, reading] of readings.entries()) {
        const x = left + index * pitch;
        // A silent band keeps one row, which tells it from a missing one.
        const height = Math.max(1, filledOf(shareOf(reading, range), box.height));
        if (!Number.isNaN(reading)) frame.fill(x, bottom - height, pitch - gap, height, accent);
        const peak = filledOf(shareOf(highestIn(peaks, index, count), range), box.height);
        if (peak > height) frame.fill(x, bottom - peak, pitch - gap, 1, foreground);
      }
    },
  });
}
