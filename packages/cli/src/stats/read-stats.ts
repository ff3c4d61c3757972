import { readdir, readFile, statfs } from 'node:fs/promises';
import {
  cpus,
  freemem,
  hostname,
  type NetworkInterfaceInfo,
  networkInterfaces,
  totalmem,
} from 'node:os';
import { join } from 'node:path';
import { HISTORY_LENGTH, type Stats } from './stats-screen.js';

type Interfaces = NodeJS.Dict<NetworkInterfaceInfo[]>;

/** Bridges, containers and tunnels, whose addresses nobody on the local network can use. */
const VIRTUAL_INTERFACE: RegExp =
  /^(docker|br-|veth|virbr|lxc|lxd|cni|podman|tun|tap|wg|zt|tailscale)/;
const LINK_LOCAL: RegExp = /^(169\.254\.|fe80:)/;
const PROCESSOR_SENSOR: RegExp = /cpu|soc|pkg|coretemp|k10temp/i;
/** Over a shorter time, the kernel's count of busy time is mostly chance. */
const SHORTEST_SAMPLE_MILLISECONDS: number = 150;

/** The address to reach this machine at: IPv4 before IPv6, and real interfaces before virtual. */
export function addressIn(interfaces: Interfaces): string | undefined {
  const ranked = Object.entries(interfaces).flatMap(([name, addresses = []]) =>
    addresses
      .filter(({ internal, address }) => !internal && !address.startsWith('fe80:'))
      .map(({ address, family }) => ({
        address,
        rank:
          4 * Number(VIRTUAL_INTERFACE.test(name)) +
          2 * Number(LINK_LOCAL.test(address)) +
          Number(family !== 'IPv4'),
      })),
  );
  return ranked.sort((one, other): number => one.rank - other.rank)[0]?.address;
}

export function machineAddress(): string | undefined {
  try {
    return addressIn(networkInterfaces());
  } catch {
    // A service that may not open netlink sockets cannot list its addresses.
    return undefined;
  }
}

const textOf = (path: string): Promise<string> => readFile(path, 'utf8').catch((): string => '');

/** The file that holds the processor's temperature, or else any temperature, under /sys/class. */
export async function findSensor(classes: string): Promise<string | undefined> {
  let other: string | undefined;
  for (const [kind, nameFile, valueFile] of [
    ['thermal', 'type', 'temp'],
    ['hwmon', 'name', 'temp1_input'],
  ]) {
    for (const device of await readdir(join(classes, kind)).catch((): string[] => [])) {
      const path = join(classes, kind, device, valueFile);
      if ((await temperatureIn(path)) === undefined) continue;
      if (PROCESSOR_SENSOR.test(await textOf(join(classes, kind, device, nameFile)))) return path;
      other ??= path;
    }
  }
  return other;
}

/** The kernel gives thousandths of a degree. */
async function temperatureIn(path: string | undefined): Promise<number | undefined> {
  const value = Number.parseInt(path ? await textOf(path) : '', 10);
  return Number.isNaN(value) ? undefined : value / 1000;
}

/** As `df` has it: blocks kept for root count as neither used nor free. */
export async function diskShare(path: string): Promise<number> {
  const { blocks, bfree, bavail } = await statfs(path);
  return (blocks - bfree) / (blocks - bfree + bavail);
}

/** In milliseconds, as the mean of the cores. */
function processorTimes(): { busy: number; total: number } {
  let [busy, idle] = [0, 0];
  const cores = cpus();
  for (const { times } of cores) {
    busy += times.user + times.nice + times.sys + times.irq;
    idle += times.idle;
  }
  return { busy: busy / cores.length, total: (busy + idle) / cores.length };
}

/** Gives a function that reads the machine. Its `cpu` is the mean since the reading before. */
export async function statsReader(disk: string): Promise<() => Promise<Stats>> {
  const sensor = await findSensor('/sys/class');
  let before = processorTimes();
  let history: Stats['history'] = [];
  return async (): Promise<Stats> => {
    const now = processorTimes();
    const elapsed = now.total - before.total;
    if (elapsed >= SHORTEST_SAMPLE_MILLISECONDS) {
      history = [...history, (now.busy - before.busy) / elapsed].slice(-HISTORY_LENGTH);
      before = now;
    }
    return {
      host: hostname(),
      address: machineAddress(),
      cpu: history.at(-1),
      memory: 1 - freemem() / totalmem(),
      // A disk may be unmounted while this runs.
      disk: await diskShare(disk).catch((): undefined => undefined),
      temperature: await temperatureIn(sensor),
      history,
    };
  };
}
