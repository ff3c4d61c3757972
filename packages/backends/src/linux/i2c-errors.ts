import { OledError } from '@oledkit/core';
import { printable } from '@oledkit/core/internal';
import { deviceError, errnoOf } from './device-files.js';
import type { I2cAdapter } from './i2c-adapter.js';

/**
 * What drivers say when nobody acknowledges. The kernel's Documentation/i2c/fault-codes.rst asks for
 * ENXIO. A Raspberry Pi says EREMOTEIO, Allwinner's own kernels say ECOMM, and many others say EIO.
 */
const NO_ANSWER: readonly string[] = ['ENXIO', 'EREMOTEIO', 'ECOMM', 'EIO'];
const STUCK: readonly string[] = ['ETIMEDOUT', 'ETIME', 'EAGAIN'];

export function adapterLacks({ path }: I2cAdapter, what: string, remedy: string): OledError {
  return new OledError('UNSUPPORTED', `The adapter of ${printable(path)} ${what}. ${remedy}`);
}

/** The error for a failed call to one address. */
export function i2cError(adapter: I2cAdapter, address: number, cause: unknown): OledError {
  if (cause instanceof OledError) return cause;
  const errno = errnoOf(cause) ?? '';
  const place = `address 0x${address.toString(16)} on ${printable(adapter.path)}`;
  const scan = `"i2cdetect -y ${adapter.bus}"`;
  const error = (code: OledError['code'], message: string): OledError =>
    new OledError(code, message, { cause });
  if (NO_ANSWER.includes(errno) || errno === adapter.noAnswerErrno) {
    return error(
      'NO_RESPONSE',
      `Nothing answered at ${place} (${errno}). Check power, ground, SDA and SCL, and that the ` +
        `reset pin is high. ${scan} lists the addresses that answer: a panel has 0x3c or 0x3d, ` +
        'which boards print as 0x78 or 0x7A. Behind a multiplexer such as the TCA9548A, load its ' +
        'overlay and name the bus of the channel. For a module that is built never to answer, ' +
        'give "ignoreNak=true".',
    );
  }
  if (STUCK.includes(errno)) {
    return error(
      'TRANSFER_FAILED',
      `The bus got stuck while talking to ${place} (${errno}). Look for a short circuit on SDA ` +
        'or SCL and for missing pull-up resistors, and try shorter wires.',
    );
  }
  if (errno === 'EBUSY') {
    return error(
      'DEVICE_BUSY',
      `Something else holds ${place}. If ${scan} shows UU there, it is a kernel driver. Draw on ` +
        'its framebuffer, or remove its dtoverlay line from /boot/firmware/config.txt and reboot.',
    );
  }
  if (errno === 'ENOTSUP') {
    return error(
      'UNSUPPORTED',
      `The adapter refused a message to ${place}, probably because it was too long. ` +
        'Give a smaller chunkSize, as in "chunkSize=15".',
    );
  }
  return deviceError('i2c', adapter.path, cause);
}
