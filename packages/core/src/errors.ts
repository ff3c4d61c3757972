/** What went wrong, for a program to branch on. The message is for people and may change. */
export type ErrorCode =
  /** An argument or option is of the wrong kind or out of range. */
  | 'INVALID_ARGUMENT'
  /** An input is past a stated size limit. */
  | 'TOO_LARGE'
  /** No panel has that name or part number. */
  | 'UNKNOWN_PANEL'
  /** This controller, panel, bus or platform cannot do what was asked. */
  | 'UNSUPPORTED'
  /** An optional library is not installed, or has no build for this board. */
  | 'MISSING_DEPENDENCY'
  /** A file is missing or cannot be read. */
  | 'FILE_UNREADABLE'
  /** A file cannot be written. What was there before is untouched. */
  | 'FILE_UNWRITABLE'
  /** The bytes are not a picture, or a damaged one. */
  | 'INVALID_IMAGE'
  /** The bytes are not a font, or a damaged one. */
  | 'INVALID_FONT'
  /** A bus or GPIO device does not exist: usually the interface is not enabled. */
  | 'DEVICE_NOT_FOUND'
  /** This user may not open the device. */
  | 'PERMISSION_DENIED'
  /** A kernel driver or another program holds the address, line or port. */
  | 'DEVICE_BUSY'
  /** Nothing answered at that I2C address. */
  | 'NO_RESPONSE'
  /** A transfer failed for another reason; see `cause`. */
  | 'TRANSFER_FAILED'
  /** The strict emulator got bytes that break the chip's rules. */
  | 'PROTOCOL_VIOLATION'
  /** A listener or hook of the program threw; see `cause`. */
  | 'CALLBACK_FAILED'
  /** The object was used after `close`. */
  | 'CLOSED';

/** Every error that oledkit raises. Its message names the cause and the remedy. */
export class OledError extends Error {
  override readonly name: string = 'OledError';
  /** The kind of failure. */
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}
