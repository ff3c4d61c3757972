/** Milliseconds for which a button or a finger must stay down to make a long press. */
export const LONG_PRESS: number = 600;
