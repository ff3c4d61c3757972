// The markers of a GIF89a file, for its reader and its writer.
export const EXTENSION: number = 0x21;
export const IMAGE: number = 0x2c;
export const TRAILER: number = 0x3b;
/** Extension labels. */
export const GRAPHIC_CONTROL: number = 0xf9;
export const APPLICATION: number = 0xff;
/** The application extension that holds how often to repeat. */
export const LOOP_APPLICATION: string = 'NETSCAPE2.0';
/** In the flags of the screen and of an image. The low three bits give the palette's size. */
export const HAS_PALETTE: number = 0x80;
/** Milliseconds. */
export const DELAY_UNIT: number = 10;
