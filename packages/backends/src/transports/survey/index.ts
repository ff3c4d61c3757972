import { accessSync, constants, existsSync } from 'node:fs';
import { OledError } from '@oledkit/core';
import { messageOf } from '@oledkit/core/internal';
import { isBootEeprom, isContainer, isRaspberryPi } from '../../linux/board.js';
import {
  containerAdvice,
  type DeviceKind,
  deviceError,
  errnoOf,
  KINDS,
  listDevices,
  listKernelDevices,
} from '../../linux/device-files.js';
import { findChip } from '../../linux/gpio/chips.js';
import { type StartedSystem, startSystem } from '../../linux/system/start-system.js';
import type { System } from '../../linux/system/system.js';
import type { BusFinding } from '../bus-finding.js';
import { BUS_JUDGES, type BusKind, judgeFramebuffer, type Verdict } from './judges.js';
import { permissionRemedy } from './permissions.js';

const BUS_KINDS: readonly BusKind[] = ['i2c', 'spi', 'gpio'];

/** The devices of the buses on a Raspberry Pi's header. */
const HEADER_BUSES: Readonly<Partial<Record<BusKind, string>>> = {
  i2c: '/dev/i2c-1',
  spi: '/dev/spidev0.0',
};
const BOOT_EEPROM: string = '/dev/spidev10.0';

/** Our errors give the cause in their first sentence and the remedy in the rest. */
function fromError(status: Verdict['status'], error: unknown): Verdict {
  const [message, ...rest] = messageOf(error).split(/(?<=\.) (?=[A-Z"])/);
  return { status, message, remedy: rest.join(' ') || 'Run "dmesg" to see the reason.' };
}

/** `judge` runs only if this user may use the device. */
async function judgeDevice(
  kind: DeviceKind,
  path: string,
  judge: (path: string) => Promise<Verdict>,
): Promise<Verdict> {
  // Most framebuffers are monitors, which nobody needs to draw on.
  const status = kind === 'framebuffer' ? 'warning' : 'problem';
  try {
    accessSync(path, constants.R_OK | constants.W_OK);
    return await judge(path);
  } catch (error) {
    if (errnoOf(error) !== 'EACCES') return fromError(status, deviceError(kind, path, error));
    const message = `This user may not use ${path}.`;
    return { status, message, remedy: permissionRemedy(kind, path) };
  }
}

/** Tells of the devices that the kernel has and /dev lacks, as in a container. */
function judgeHidden(kind: DeviceKind): Verdict[] {
  const present = listDevices(kind);
  const hidden = listKernelDevices(kind).filter((path) => !present.includes(path));
  if (hidden.length === 0) return [];
  const message = `The kernel has ${hidden.join(', ')}, which this container does not see.`;
  const example = hidden.find((path) => Object.values(HEADER_BUSES).includes(path)) ?? hidden[0];
  return [{ status: 'warning', message, remedy: containerAdvice(example) }];
}

/** Tells of a bus that is switched off. */
function judgeMissing(kind: BusKind): Verdict[] {
  const { title, enable } = KINDS[kind];
  const known = [...listDevices(kind), ...listKernelDevices(kind)];
  const header = isRaspberryPi() ? HEADER_BUSES[kind] : undefined;
  if (header ? known.includes(header) : known.length > 0) return [];
  const message = header
    ? `The ${title} bus on the header, ${header}, is switched off.`
    : `There is no ${title} device.`;
  const remedy = isContainer() ? `${enable} Then pass the device in with "--device".` : enable;
  return [{ status: 'warning', message, remedy }];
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

async function judgeBuses(kind: BusKind, system: System | undefined): Promise<Verdict[]> {
  const judge = async (path: string): Promise<Verdict> =>
    system
      ? BUS_JUDGES[kind](path, system)
      : { status: 'ok', message: `This user may use ${path}.` };
  const paths = listDevices(kind);
  const verdicts = await Promise.all(paths.map((path) => judgeDevice(kind, path, judge)));
  if (kind === 'gpio' && system && paths.length > 0)
    verdicts.push(...(await judgeDefaultChip(system)));
  if (kind === 'spi' && existsSync(BOOT_EEPROM) && isBootEeprom(BOOT_EEPROM)) {
    verdicts.push({
      status: 'ok',
      message: `${BOOT_EEPROM} is the boot EEPROM, and is left alone.`,
    });
  }
  return [...verdicts, ...judgeHidden(kind), ...judgeMissing(kind)];
}

async function judgeFramebuffers(): Promise<Verdict[]> {
  const judge = (path: string): Promise<Verdict> =>
    judgeDevice('framebuffer', path, judgeFramebuffer);
  return [
    ...(await Promise.all(listDevices('framebuffer').map(judge))),
    ...judgeHidden('framebuffer'),
  ];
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

/** A framebuffer needs neither koffi nor perl. */
function hasOnlyFramebuffers(): boolean {
  const has = (kind: DeviceKind): boolean => listDevices(kind).length > 0;
  return has('framebuffer') && !BUS_KINDS.some(has);
}

export async function surveyBuses(): Promise<BusFinding[]> {
  const findings: BusFinding[] = [];
  const add = (topic: BusFinding['topic'], verdicts: Verdict[]): unknown =>
    findings.push(...verdicts.map((verdict) => ({ topic, ...verdict })));
  let started: StartedSystem | undefined;
  try {
    started = await startSystem(true);
    add('system', [judgeRoute(started)]);
  } catch (error) {
    add('system', [fromError(hasOnlyFramebuffers() ? 'warning' : 'problem', error)]);
  }
  if (process.platform !== 'linux') return findings;
  for (const kind of BUS_KINDS) add(kind, await judgeBuses(kind, started?.system));
  add('framebuffer', await judgeFramebuffers());
  await started?.system.stop(new OledError('CLOSED', 'The survey is over.'));
  return findings;
}
