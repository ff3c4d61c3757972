// What bars, gauges and charts share: a number, which may be missing, within a range.
import { checkInteger, warnOnce } from '@oledkit/core/internal';
import { clamp } from '../screen/boxes.js';
import { MISSING, READING, type Rules } from '../screen/rules.js';
import type { ViewOptions } from '../screen/view.js';

/** A measurement. Null, undefined and NaN all mean that it is missing. */
export type Reading = number | null | undefined;

/** The range of a reading. One outside it is drawn at the nearer end. */
export interface RangeOptions extends ViewOptions {
  /** The reading that shows as empty. Default 0. */
  readonly min?: number;
  /** The reading that shows as full. Default 1, or 100 if the unit is `'%'`. */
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

export const RANGE: Rules = { min: READING, max: READING };

/**
 * How far through the range a reading is, from 0 to 1. It is NaN if the reading or a limit is
 * missing, and 0 for an empty range: a track's length is often unknown, or 0, while it loads.
 */
export function shareOf(reading: number, min: number = 0, max: number = 1): number {
  return clamp(max === min ? 0 * (reading - min) : (reading - min) / (max - min), 0, 1);
}

/** The same for a view's options, with a warning if they seem to lack a `max`. */
export function shareIn(reading: number, { min, max, unit }: Omit<CaptionOptions, 'text'>): number {
  const full = max ?? (unit?.trim() === '%' ? 100 : 1);
  if (max === undefined && reading > 4 * full && reading < Infinity) {
    warnOnce(
      `A reading is far above ${full}, so it shows as full. Set its range, as in { max: ${full === 1 ? 100 : 400} }.`,
    );
  }
  return shareOf(reading, min, full);
}

/** The pixels of `length` that a share fills. Only 0 is empty, and only 1 is full. */
export function filledOf(share: number, length: number): number {
  if (!(share > 0)) return 0;
  return share === 1 ? length : clamp(Math.round(share * length), 1, length - 1);
}

export function captionOf(value: number, { max, unit, decimals, text }: CaptionOptions): string {
  if (text !== undefined) return text;
  if (!Number.isFinite(value)) return MISSING;
  const isShare = unit === undefined && max === undefined;
  const digits = checkInteger('decimals', decimals ?? Number(Math.abs(max ?? Infinity) < 20), 0, 6);
  // Rounded first, as `toFixed` alone would give "-0".
  const rounded = Math.round((isShare ? 100 * value : value) * 10 ** digits) / 10 ** digits;
  return `${digits === 0 ? rounded : rounded.toFixed(digits)}${isShare ? '%' : (unit ?? '')}`;
}
