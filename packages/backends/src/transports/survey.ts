import { accessSync, constants, statSync } from 'node:fs';
import { userInfo } from 'node:os';
import { OledError } from '@oledkit/core';
import { messageOf, printable } from '@oledkit/core/internal';
import { errnoOf, KINDS, listDevices, withDevice } from '../linux/device-files.js';
import { readBytes } from '../linux/files.js';
import { findChip, readChip } from '../linux/gpio/chips.js';
import { adapterKind, findAdapter } from '../linux/i2c-adapter.js';
import { longestTransfer } from '../linux/spi-device.js';
import { type StartedSystem, startSystem } from '../linux/system/start-system.js';
import type { System } from '../linux/system/system.js';
import type { BusFinding } from './bus-finding.js';
import { FAST_I2C_ADVICE, FASTEST_I2C } from './cost.js';

type DeviceKind = 'i2c' | 'spi' | 'gpio';
type Verdict = Omit<BusFinding, 'topic'>;

const GROUP_READ_WRITE: number = 0o060;

/** Our errors give the cause in their first sentence and the remedy in the rest. */
function fromError(status: Verdict['status'], error: unknown): Verdict {
  const [message, ...rest] = messageOf(error).split(/(?<=\.) (?=[A-Z"])/);
  return { status, message, remedy: rest.join(' ') || '"dmesg" may have the reason.' };
}

function userName(): string | undefined {
  try {
    return userInfo().username;
  } catch {
    // A container may run under a user id that has no name.
    return undefined;
  }
}

/** Works out from the device's owner and /etc/group which step is missing. */
function permissionRemedy(kind: DeviceKind, path: string): string {
  const { gid, mode } = statSync(path);
  const groups = (readBytes('/etc/group')?.toString() ?? '').split('\n');
  const entry = groups.map((line) => line.split(':')).find((fields) => fields[2] === `${gid}`);
  if (gid === 0 || (mode & GROUP_READ_WRITE) !== GROUP_READ_WRITE) {
    const subsystem = { i2c: 'i2c-dev', spi: 'spidev', gpio: 'gpio' }[kind];
    return (
      `No group may use it. Run "sudo groupadd -f ${kind}" and "sudo usermod -aG ${kind} $USER", ` +
      `add the line SUBSYSTEM=="${subsystem}", GROUP="${kind}", MODE="0660" to ` +
      '/etc/udev/rules.d/99-oledkit.rules, and reboot.'
    );
  }
  if (!entry) return `Add this user to group ${gid}; in a container, with "--group-add ${gid}".`;
  const group = printable(entry[0]);
  return entry[3]?.split(',').includes(userName() ?? ':')
    ? `This user joined the group ${group} after this session began. Log in again.`
    : `Run "sudo usermod -aG ${group} $USER", then log in again.`;
}

async function judgeI2c(system: System, path: string): Promise<Verdict> {
  const kind = await withDevice(system, 'i2c', path, (fd) => adapterKind(system, fd));
  const { bus, rootBus, name, speed, isUsb } = findAdapter(path);
  const origin =
    rootBus === bus ? (isUsb ? `, on ${name}` : '') : `, a multiplexer's channel on bus ${rootBus}`;
  const usable = `${path} is ready, as "i2c:${bus}"${origin}`;
  if (kind === 'unusable') {
    const message = `${path} can send neither I2C messages nor SMBus blocks.`;
    return { status: 'warning', message, remedy: 'Use another I2C bus.' };
  }
  if (kind === 'smbus') {
    const remedy = 'Panels work on it, more slowly. For a touch screen, use another bus.';
    return { status: 'warning', message: `${usable}, but has only SMBus.`, remedy };
  }
  if (speed === undefined) return { status: 'ok', message: `${usable}.` };
  const message = `${usable}, at ${speed / 1000} kHz.`;
  // Only bus 1 is the header's: a Pi's others serve HDMI and the camera, at their own pace.
  if (speed === FASTEST_I2C || bus !== '1') return { status: 'ok', message };
  const why = speed < FASTEST_I2C ? 'Panels allow a faster clock' : 'That is past the datasheets';
  return { status: 'warning', message, remedy: `${why}. ${FAST_I2C_ADVICE}` };
}

async function judgeSpi(_system: System, path: string): Promise<Verdict> {
  const transport = `spi:${path.slice('/dev/spidev'.length)},dc=25`;
  const message = `${path} is ready, as in "${transport}", for ${longestTransfer()} bytes a transfer.`;
  return { status: 'ok', message };
}

async function judgeGpio(system: System, path: string): Promise<Verdict> {
  const { label, lineCount } = await readChip(system, path);
  return { status: 'ok', message: `${path} is ${label || 'unlabelled'}, with ${lineCount} lines.` };
}

const JUDGES: Readonly<Record<DeviceKind, (system: System, path: string) => Promise<Verdict>>> = {
  i2c: judgeI2c,
  spi: judgeSpi,
  gpio: judgeGpio,
};

async function judgeDevice(
  system: System | undefined,
  kind: DeviceKind,
  path: string,
): Promise<Verdict> {
  try {
    accessSync(path, constants.R_OK | constants.W_OK);
    if (system) return await JUDGES[kind](system, path);
    return { status: 'ok', message: `This user may use ${path}.` };
  } catch (error) {
    if (errnoOf(error) !== 'EACCES') return fromError('problem', error);
    const message = `This user may not use ${path}.`;
    return { status: 'problem', message, remedy: permissionRemedy(kind, path) };
  }
}

async function judgeDefaultChip(system: System): Promise<Verdict[]> {
  try {
    const { path } = await findChip(system, undefined);
    return [{ status: 'ok', message: `Line numbers such as dc=25 refer to ${path}.` }];
  } catch (error) {
    // A chip that cannot be opened has a finding of its own.
    if (error instanceof OledError && error.cause) return [];
    return [fromError('warning', error)];
  }
}

async function judgeKind(system: System | undefined, kind: DeviceKind): Promise<Verdict[]> {
  const paths = listDevices(kind);
  const { title, enable } = KINDS[kind];
  if (paths.length === 0) {
    return [{ status: 'warning', message: `There is no ${title} device.`, remedy: enable }];
  }
  const verdicts = await Promise.all(paths.map((path) => judgeDevice(system, kind, path)));
  if (kind === 'gpio' && system) verdicts.push(...(await judgeDefaultChip(system)));
  const isPi = readBytes('/sys/firmware/devicetree/base/model')?.includes('Raspberry Pi');
  if (kind === 'i2c' && isPi && !paths.includes('/dev/i2c-1')) {
    const message = 'The I2C bus on the header, /dev/i2c-1, is switched off.';
    verdicts.push({ status: 'warning', message, remedy: enable });
  }
  return verdicts;
}

function judgeRoute({ system, whyNotKoffi }: StartedSystem): Verdict {
  const route = `System calls go through ${system.route}`;
  if (whyNotKoffi === undefined) return { status: 'ok', message: `${route}, in a worker thread.` };
  // Perl does the whole job, so what to do about koffi is left out.
  const why = fromError('ok', whyNotKoffi).message.replace(
    /^.* needs the koffi package, which/,
    'koffi',
  );
  return { status: 'ok', message: `${route}, in a child process: ${why}` };
}

export async function surveyBuses(): Promise<BusFinding[]> {
  const findings: BusFinding[] = [];
  let started: StartedSystem | undefined;
  try {
    started = await startSystem(true);
    findings.push({ topic: 'system', ...judgeRoute(started) });
  } catch (error) {
    findings.push({ topic: 'system', ...fromError('problem', error) });
  }
  for (const topic of process.platform === 'linux' ? (['i2c', 'spi', 'gpio'] as const) : []) {
    for (const verdict of await judgeKind(started?.system, topic))
      findings.push({ topic, ...verdict });
  }
  await started?.system.stop(new OledError('CLOSED', 'The survey is over.'));
  return findings;
}
