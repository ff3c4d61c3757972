import { OledError } from '@oledkit/core';
import { quote } from '@oledkit/core/internal';

// The GT911's register map. Section 6.4.7 of the WEO012864Q datasheet gives the status and the
// points; the rest is as Linux's goodix driver has it. Values of two bytes are low byte first.

/** Datasheet 6.4.1 prints these in their 8-bit forms, BA and 28. */
export const ADDRESSES: readonly [0x5d, 0x14] = [0x5d, 0x14];

export const CONFIG: number = 0x8047;
export const X_RANGE: number = 0x8048;
export const Y_RANGE: number = 0x804a;
/** Bits 3:0: the most fingers that a report holds. */
export const TOUCH_LIMIT: number = 0x804c;
/** Bits 1:0: how INT signals, as an index into `TRIGGERS`. */
export const TRIGGER: number = 0x804d;
/** Makes the bytes from `CONFIG` to here add up to zero. */
export const CHECKSUM: number = 0x80ff;
export const PRODUCT_ID: number = 0x8140;
/** Bit 7: a report is ready. Bits 3:0: its number of fingers. */
export const STATUS: number = 0x814e;
/** For each finger: track id, x (2), y (2), size (2), reserved. */
export const POINTS: number = 0x814f;

export const PRODUCT_NAME: string = '911';
export const READY: number = 0x80;
export const POINT_BYTES: number = 8;
export const MOST_TOUCHES: number = 5;
export const TRIGGERS: readonly ['rising', 'falling', 'low', 'high'] = [
  'rising',
  'falling',
  'low',
  'high',
];

/** One finger of a report, in the chip's own coordinates. */
export interface Contact {
  readonly id: number;
  readonly x: number;
  readonly y: number;
  readonly size: number;
}

export function checkAddress(address: number): 0x5d | 0x14 {
  if (address === 0x5d || address === 0x14) return address;
  const given = Number.isInteger(address) ? `0x${address.toString(16)}` : quote(address);
  throw new OledError(
    'INVALID_ARGUMENT',
    `The GT911's address must be 0x5d or 0x14, not ${given}. The datasheet's 0xba and 0x28 ` +
      'are the same two in 8-bit form.',
  );
}
