import { type ErrorCode, OledError } from '@oledkit/core';
import { MEBIBYTE } from '@oledkit/core/internal';

/** The most bytes of a font, packed or unpacked. The largest CJK collections come to about 115 MB. */
export const LARGEST_FONT_BYTES: number = 128 * MEBIBYTE;

/** `name` reads as `the font "a.ttf"`. `reason` gives the cause, then the remedy. */
export function fontError(
  code: ErrorCode,
  name: string,
  reason: string,
  cause?: unknown,
): OledError {
  return new OledError(code, `Cannot read ${name}: ${reason}`, cause ? { cause } : undefined);
}

export function damaged(name: string, fault: string, cause?: unknown): OledError {
  return fontError('INVALID_FONT', name, `${fault}. Get a fresh copy of the file.`, cause);
}

export function tooLarge(name: string, limit: number = LARGEST_FONT_BYTES): OledError {
  const reason = `it comes to more than the limit of ${limit / MEBIBYTE} MiB. Use a subset of it.`;
  return fontError('TOO_LARGE', name, reason);
}

export function noSuchFace(name: string, face: number, faces: number): OledError {
  const reason = `it has no face ${face}. It holds ${faces}, counted from 0.`;
  return fontError('INVALID_ARGUMENT', name, reason);
}

/** `cause` says what the font has in place of something to draw. */
export function drawsNothing(name: string, cause: string): OledError {
  const reason = `it would draw nothing, as ${cause}. Use a font with outlines or plain bitmaps.`;
  return fontError('UNSUPPORTED', name, reason);
}
