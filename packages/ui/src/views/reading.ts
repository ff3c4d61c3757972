// What bars, gauges and charts share: a number, which may be missing, within a range.
import { checkInteger, invalid } from '@oledkit/core/internal';
import { clamp } from '../screen/frame.js';
import type { ViewOptions } from '../screen/view.js';
import { MISSING, stringOf } from './text.js';

/** A measurement. Null, undefined and NaN all mean that it is missing. */
export type Reading = number | null | undefined;

/** The range of a reading. One outside it is drawn at the nearer end. */
export interface RangeOptions extends ViewOptions {
  /** The reading that shows as empty. Default 0. */
  readonly min?: number;
  /** The reading that shows as full. Default 1. */
  readonly max?: number;
}

/** How a reading is put into words. */
export interface CaptionOptions extends RangeOptions {
  /** Follows the rounded reading, as in `'°C'`. With no unit and no `max`, it is a percentage. */
  readonly unit?: string;
  /** Digits after the point. Default 0, or 1 for a reading whose `max` is below 20. */
  readonly decimals?: number;
  /** Shown in place of the reading and its unit. */
  readonly text?: string;
}

/** The reading as a number, which is NaN if it is missing. */
export function checkReading(name: string, reading: Reading): number {
  if (typeof reading === 'number') return reading;
  if (reading === null || reading === undefined) return Number.NaN;
  throw invalid(name, 'a number, or null if it is missing', reading);
}

export function checkReadings(name: string, readings: ArrayLike<Reading>): void {
  if (!Array.isArray(readings) && !ArrayBuffer.isView(readings)) {
    throw invalid(name, 'an array of numbers', readings);
  }
}

/**
 * How far through the range a reading is, from 0 to 1. It is NaN if the reading or a limit is
 * missing, and 0 for an empty range: a track's length is often unknown, or 0, while it loads.
 */
export function shareOf(reading: Reading, { min = 0, max = 1 }: RangeOptions): number {
  const above = checkReading('value', reading) - checkReading('min', min);
  const range = checkReading('max', max) - min;
  return clamp(range === 0 ? 0 * above : above / range, 0, 1);
}

/** The pixels of `length` that a share fills. Only 0 is empty, and only 1 is full. */
export function filledOf(share: number, length: number): number {
  if (!(share > 0)) return 0;
  return share === 1 ? length : clamp(Math.round(share * length), 1, length - 1);
}

export function captionOf(reading: Reading, { max, unit, decimals, text }: CaptionOptions): string {
  if (text !== undefined) return stringOf('text', text);
  const value = checkReading('value', reading);
  if (!Number.isFinite(value)) return MISSING;
  const isShare = unit === undefined && max === undefined;
  const digits = checkInteger('decimals', decimals ?? Number(Math.abs(max ?? Infinity) < 20), 0, 6);
  // Rounded first, as `toFixed` alone would give "-0".
  const rounded = Math.round((isShare ? 100 * value : value) * 10 ** digits) / 10 ** digits;
  return `${digits === 0 ? rounded : rounded.toFixed(digits)}${isShare ? '%' : (unit ?? '')}`;
}
