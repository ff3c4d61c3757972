// What to say about one device that this user may use.
import { isRaspberryPi } from '../../linux/board.js';
import { type DeviceKind, withDevice } from '../../linux/device-files.js';
import { listNames, readText } from '../../linux/files.js';
import { readLayout } from '../../linux/framebuffer/layout.js';
import { readChip } from '../../linux/gpio/chips.js';
import { askAbilities, findAdapter } from '../../linux/i2c-adapter.js';
import { longestTransfer } from '../../linux/spi-device.js';
import type { System } from '../../linux/system/system.js';
import type { BusFinding } from '../bus-finding.js';
import { FAST_I2C_ADVICE, FASTEST_I2C } from '../cost.js';

export type Verdict = Omit<BusFinding, 'topic'>;

/** The I2C adapters in the HDMI ports of a Pi 4 and a Pi 5, and in the video ports of PCs. */
const VIDEO_ADAPTERS: RegExp =
  /^(fef0[49]500|107d5082[08]0)\.i2c|HDMI|DDC|AUX|gmbus|NVIDIA|AMDGPU/i;

async function judgeI2c(path: string, system: System): Promise<Verdict> {
  const { sends } = await withDevice(system, 'i2c', path, (fd) => askAbilities(system, fd));
  const { bus, rootBus, name, speed, isUsb } = findAdapter(path);
  if (VIDEO_ADAPTERS.test(name)) {
    return { status: 'ok', message: `${path} belongs to a video port (${name}).` };
  }
  const origin =
    rootBus === bus ? (isUsb ? `, on ${name}` : '') : `, a multiplexer's channel on bus ${rootBus}`;
  const usable = `${path} is ready, as "i2c:${bus}"${origin}`;
  if (sends === 'nothing') {
    const message = `${path} can send neither I2C messages nor SMBus blocks.`;
    return { status: 'warning', message, remedy: 'Use another I2C bus.' };
  }
  if (sends === 'smbus') {
    const remedy = 'Panels work on it, more slowly. For a touch screen, use another bus.';
    return { status: 'warning', message: `${usable}, but has only SMBus.`, remedy };
  }
  if (speed === undefined) return { status: 'ok', message: `${usable}.` };
  const message = `${usable}, at ${speed / 1000} kHz.`;
  // Only bus 1 is on a Pi's header. The others serve HDMI and the camera, at their own pace.
  if (speed === FASTEST_I2C || bus !== '1') return { status: 'ok', message };
  const why =
    speed < FASTEST_I2C
      ? 'Panels allow a faster clock'
      : 'That is faster than the datasheets allow';
  return { status: 'warning', message, remedy: `${why}. ${FAST_I2C_ADVICE}` };
}

async function judgeSpi(path: string): Promise<Verdict> {
  const transport = `spi:${path.slice('/dev/spidev'.length)},dc=${isRaspberryPi() ? 25 : 'CHIP:LINE'}`;
  const message = `${path} is ready, as in "${transport}", for ${longestTransfer()} bytes a transfer.`;
  return { status: 'ok', message };
}

async function judgeGpio(path: string, system: System): Promise<Verdict> {
  const { label, lineCount } = await readChip(system, path);
  return { status: 'ok', message: `${path} is ${label || 'unlabelled'}, with ${lineCount} lines.` };
}

/** The kernel's text console takes the first framebuffer, unless the command line says otherwise. */
function hasTextConsole(number: string): boolean {
  const isBound = listNames('/sys/class/vtconsole')
    .map((name) => `/sys/class/vtconsole/${name}`)
    .some(
      (folder) =>
        readText(`${folder}/name`)?.includes('frame buffer') && readText(`${folder}/bind`) === '1',
    );
  return (
    isBound && number === (/fbcon=\S*map:(\d)/.exec(readText('/proc/cmdline') ?? '')?.[1] ?? '0')
  );
}

export async function judgeFramebuffer(path: string): Promise<Verdict> {
  const { driver, width, height, depth } = await readLayout(path, {});
  const number = path.slice('/dev/fb'.length);
  const message = `${path} is ready, as "fb:${number}": ${driver || 'an unknown driver'}, ${width}x${height}, ${depth}-bit.`;
  if (!hasTextConsole(number)) return { status: 'ok', message };
  return {
    status: 'warning',
    message: `${message} The text console is on it, so it may be the monitor.`,
    remedy: 'If it is your panel, add "fbcon=map:9" to the kernel\'s command line, and reboot.',
  };
}

export type BusKind = Exclude<DeviceKind, 'framebuffer'>;

export const BUS_JUDGES: Readonly<
  Record<BusKind, (path: string, system: System) => Promise<Verdict>>
> = {
  i2c: judgeI2c,
  spi: judgeSpi,
  gpio: judgeGpio,
};
