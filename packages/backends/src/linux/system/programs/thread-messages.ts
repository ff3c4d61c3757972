// What the koffi system and its thread share.
import type { BatchEnd } from '../system.js';

export interface ThreadData {
  readonly koffiPath: string;
  /** Two flags in shared memory, at the places below. */
  readonly flags: Int32Array;
}

/** The thread sets this flag while it is inside an ioctl. */
export const IS_IN_CALL: number = 0;
/** The process sets this flag as it exits, and the thread then starts no further ioctl or wait. */
export const IS_EXITING: number = 1;

/**
 * A packed batch, or a change to the descriptors that the thread reads. Most batches want no memory
 * back, and come bare.
 */
export type ThreadRequest =
  | ArrayBuffer
  | { readonly readBack: ArrayBuffer }
  /** A write to the descriptor `bell` ends the thread's wait for edges. It is -1 if there is none. */
  | { readonly watch: number; readonly bell: number }
  | { readonly unwatch: number };

/** What a read of a watched descriptor gave. */
export interface Reading extends Omit<BatchEnd, 'done'> {
  readonly source: number;
}

/**
 * The thread sends `null` when it is ready, and when it has stopped reading a descriptor. For a bare
 * batch that succeeded it sends only the number of calls, which is much cheaper to pass.
 */
export type ThreadMessage = number | BatchEnd | Reading | null;
