import { constants } from 'node:fs';
import { type FileHandle, open, writeFile } from 'node:fs/promises';
import { checkSurfaceSize } from '@oledkit/core/internal';
import { FB_BLANK_POWERDOWN, FB_BLANK_UNBLANK, FBIOBLANK } from '../abi.js';
import { deviceError, goneError, OPEN_FLAGS, withDevice } from '../device-files.js';
import { readText } from '../files.js';
import { Presence } from '../presence.js';
import { THREADLESS_SYSTEM, withSystem } from '../system/shared-systems.js';
import { systemError } from '../system/system.js';
import { type Backlight, findBacklight } from './backlight.js';
import { findFramebuffer, folderOf } from './find.js';
import { type FramebufferLayout, type GivenLayout, readLayout } from './layout.js';

const FRAMEBUFFER_MAJOR: number = 29;
const ENOTTY: number = 25;

/** A plain file may stand in for a framebuffer. A disk or a serial port must never get pixels. */
async function checkKind(file: FileHandle): Promise<void> {
  const status = await file.stat();
  const isFramebuffer = status.isCharacterDevice() && status.rdev >> 8 === FRAMEBUFFER_MAJOR;
  if (!isFramebuffer && !status.isFile()) throw systemError('open', ENOTTY);
}

/** An open /dev/fbN. Pixels go by ordinary writes, so it works without koffi and without perl. */
export class FramebufferDevice {
  readonly path: string;
  readonly layout: FramebufferLayout;
  /** The chip as the device tree names it, such as `solomon,ssd1327`, or an empty string. */
  readonly chip: string;
  readonly backlight: Backlight | undefined;
  /** The visible rows as they were at opening. */
  readonly firstFrame: Buffer;
  readonly #file: FileHandle;
  readonly #presence: Presence;

  /** `onGone` is called if the device vanishes while it is open. */
  static async open(
    choice: number | string,
    given: GivenLayout,
    onGone: (error: Error) => void,
  ): Promise<FramebufferDevice> {
    const path = findFramebuffer(choice);
    let file: FileHandle | undefined;
    try {
      file = await open(path, OPEN_FLAGS);
      await checkKind(file);
      const layout = await readLayout(path, given);
      checkSurfaceSize(layout.width, layout.height);
      const frame = Buffer.alloc(layout.height * layout.stride);
      await file.read(frame, 0, frame.length, layout.top * layout.stride);
      return new FramebufferDevice(path, file, layout, frame, onGone);
    } catch (cause) {
      await file?.close();
      throw deviceError('framebuffer', path, cause);
    }
  }

  private constructor(
    path: string,
    file: FileHandle,
    layout: FramebufferLayout,
    firstFrame: Buffer,
    onGone: (error: Error) => void,
  ) {
    const folder = `${folderOf(path)}/device`;
    this.path = path;
    this.layout = layout;
    this.chip = readText(`${folder}/of_node/compatible`) ?? '';
    this.backlight = findBacklight(folder);
    this.firstFrame = firstFrame;
    this.#file = file;
    this.#presence = new Presence(path);
    this.#presence.watch((): void => onGone(goneError(path)));
  }

  /** Writes the rows of a whole frame from `first` up to, but not including, `end`. */
  async writeRows(frame: Buffer, first: number, end: number): Promise<void> {
    const { stride, top } = this.layout;
    for (let at = first * stride; at < end * stride; ) {
      const length = end * stride - at;
      at += (await this.#file.write(frame, at, length, top * stride + at)).bytesWritten;
    }
  }

  /** Switches the glass off or on. It never fails, because many drivers cannot do this at all. */
  async blank(isBlank: boolean): Promise<void> {
    const state = isBlank ? FB_BLANK_POWERDOWN : FB_BLANK_UNBLANK;
    // Anyone who may draw may use the ioctl. The file in /sys is for root, but needs no koffi or perl.
    const flag = constants.O_WRONLY | constants.O_TRUNC;
    await withSystem(THREADLESS_SYSTEM, (system) =>
      withDevice(system, 'framebuffer', this.path, (fd) =>
        system.call('ioctl', fd, FBIOBLANK, state),
      ),
    )
      .catch(() => writeFile(`${folderOf(this.path)}/blank`, `${state}`, { flag }))
      .catch((): void => undefined);
  }

  /** The error to report for a failed write. */
  explain(cause: unknown): Error {
    if (this.#presence.isGone()) return goneError(this.path, cause);
    return deviceError('framebuffer', this.path, cause);
  }

  async close(): Promise<void> {
    this.#presence.stop();
    await this.#file.close().catch((): void => undefined);
  }
}
