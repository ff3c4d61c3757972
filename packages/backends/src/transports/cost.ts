import type { Transport } from './transport.js';

/** Here always in microseconds. */
export type Cost = NonNullable<Transport['cost']>;

/** Fast mode, the most that the controllers' datasheets allow, in hertz. */
export const FASTEST_I2C: number = 400_000;

export const FAST_I2C_ADVICE: string =
  'On a Raspberry Pi, put "dtparam=i2c_arm_baudrate=400000" in /boot/firmware/config.txt and reboot.';

/**
 * A whole 128x64 frame. It takes 92 ms at 100 kHz, well inside the kernel's time limit of a second
 * a message, and a touch screen on the same bus gets its turn between two.
 */
export const I2C_CHUNK_SIZE: number = 1024;

/**
 * One call of a batch: packing it, and the trip into the kernel. It is about what the benchmark
 * measures on an x86 server, with no driver behind the call. A board takes longer.
 */
const CALL: number = 5;
/** A USB adapter starts a message no sooner than its next frame. */
const USB_CALL: number = 1000;

/** Spreads the overhead of the further pieces of a long write over its bytes. */
function chunked(perByte: number, perWrite: number, chunkSize: number): Cost {
  return { perByte: perByte + perWrite / chunkSize, perWrite };
}

/** A byte is 9 clocks with its ACK. A write adds START, address, control byte and STOP: 20. */
export function i2cCost(
  speed: number,
  chunkSize: number = I2C_CHUNK_SIZE,
  isUsb: boolean = false,
): Cost {
  return chunked(9e6 / speed, 20e6 / speed + (isUsb ? USB_CALL : CALL), chunkSize);
}

/** A byte is 8 clocks. A write is two calls: one sets D/C, and one sends. */
export function spiCost(speed: number, chunkSize: number = 4096): Cost {
  return chunked(8e6 / speed, 2 * CALL, chunkSize);
}

/** A byte is 9 clocks. Writes are joined, so one more costs nothing. */
export function threeWireCost(speed: number, chunkSize: number = 4096): Cost {
  return { perByte: 9e6 / speed + CALL / chunkSize, perWrite: 0 };
}

/** A byte is the strobe's two edges. A write sets D/C, then lowers and raises chip select. */
export const PARALLEL_COST: Cost = { perByte: 2 * CALL, perWrite: 3 * CALL };
