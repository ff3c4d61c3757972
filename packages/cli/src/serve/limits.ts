// What one sender, or all of them together, may ask of the service. docs/serve.md lists these.
import { MEBIBYTE } from '@oledkit/core/internal';

export const MOST_BODY_BYTES: number = 4 * MEBIBYTE;
export const MOST_PAGES: number = 64;
/** The one that shows counts too. */
export const MOST_NOTICES: number = 32;
/** Of all pages and notices together. The counts alone would allow more than a small board has. */
export const MOST_STORED_BYTES: number = 64 * MEBIBYTE;
/** Messages that wait for their turn, as while a picture is decoded, and their size together. */
export const MOST_WAITING_MESSAGES: number = 1024;
export const MOST_WAITING_BYTES: number = 16 * MEBIBYTE;
export const MOST_CONNECTIONS: number = 64;
/** Half of the connections, so that those who listen can never shut out those who send. */
export const MOST_LISTENERS: number = 32;
/** In milliseconds: 24 days, which is about the longest that a timer can wait. */
export const LONGEST_TIME: number = 24 * 24 * 60 * 60 * 1000;
