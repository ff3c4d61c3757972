// Sends `oledkit serve` a thousand updates of one page each second. All of it stays on loopback.
import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';
import type { Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { loadImage } from 'oledkit';
import { rounded } from '../../packages/cli/src/bench/time.js';
import type { Row, Section, Settings } from '../section.js';
import { processorMilliseconds, residentMebibytes } from '../service/measure.js';

const UPDATES_A_SECOND: number = 1000;
const LONGEST_LAG_MILLISECONDS: number = 60_000;
/** From bench/dist, where this runs. */
const COMMAND: string = fileURLToPath(new URL('../../dist/cli/index.js', import.meta.url));
/** The last update lights nearly the whole glass, which no meter does. */
const LAST: object = { kind: 'spacer', invert: true };

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Resolves when the child has said those words. */
function untilSaid(child: ChildProcess, words: string): Promise<void> {
  return new Promise((resolve, reject): void => {
    child.stderr?.on('data', (text: Buffer): unknown => text.includes(words) && resolve());
    child.on('exit', (): void => reject(new Error(`${child.spawnargs.join(' ')} ended early.`)));
  });
}

async function lagOf(port: number): Promise<number> {
  const start = performance.now();
  while (performance.now() - start < LONGEST_LAG_MILLISECONDS) {
    const response = await fetch(`http://127.0.0.1:${port}/screen.png`);
    const { pixels } = await loadImage(new Uint8Array(await response.arrayBuffer()));
    if (pixels.filter(Boolean).length > 0.9 * pixels.length) return performance.now() - start;
  }
  return Infinity;
}

/** Sends at a steady rate, whether or not the service keeps up, for three minutes. */
async function load(pid: number, send: (view: object) => void, minute: number): Promise<Row> {
  const start = performance.now();
  const before = processorMilliseconds(pid);
  const row: Record<string, number> = { 'MiB at start': rounded(residentMebibytes(pid)) };
  let sent = 0;
  for (const minutes of [1, 2, 3]) {
    while (sent < minutes * minute * UPDATES_A_SECOND) {
      await sleep(10);
      while (sent < ((performance.now() - start) / 1000) * UPDATES_A_SECOND) {
        send({ kind: 'meter', label: 'Count', value: sent++ % 9973, max: 9973 });
      }
    }
    row[`minute ${minutes}`] = rounded(residentMebibytes(pid));
  }
  return { ...row, 'ms an update': rounded((processorMilliseconds(pid) - before) / sent) };
}

async function measure(by: 'HTTP' | 'MQTT', minute: number): Promise<Row> {
  const children: ChildProcess[] = [];
  const start = (command: string, line: string, ...first: string[]): ChildProcess => {
    children.push(spawn(command, [...first, ...line.split(' ')]));
    return children[children.length - 1];
  };
  try {
    const [port, brokerPort] = [await freePort(), await freePort()];
    let line = `serve -p ssd1306-128x64 -t preview:0 --listen 127.0.0.1:${port}`;
    if (by === 'MQTT') {
      // With no configuration, mosquitto listens only on loopback.
      await untilSaid(start('mosquitto', `-p ${brokerPort}`), 'running');
      line += ` --mqtt 127.0.0.1:${brokerPort} --name bench`;
    }
    const service = start(process.execPath, line, COMMAND);
    await untilSaid(service, by === 'MQTT' ? 'connected to' : 'listening on');
    const publisher = `-h 127.0.0.1 -p ${brokerPort} -t oledkit/bench/pages/a -l`;
    const sender =
      by === 'MQTT'
        ? (start('mosquitto_pub', publisher).stdin as Writable)
        : connect(port, '127.0.0.1').setNoDelay().resume();
    const send = (view: object): void => {
      const body = JSON.stringify({ view, lifetime: 600_000 });
      const head = `PUT /pages/a HTTP/1.1\r\nHost: localhost\r\nContent-Length: ${body.length}`;
      sender.write(by === 'MQTT' ? `${body}\n` : `${head}\r\n\r\n${body}`);
    };
    // Once before, so that loading the PNG code at both ends is not taken for lag.
    send(LAST);
    await lagOf(port);
    const row = await load(service.pid as number, send, minute);
    send(LAST);
    const lag = await lagOf(port);
    sender.destroy();
    return { by, ...row, 'ms until the last is drawn': rounded(lag) };
  } finally {
    for (const child of children) child.kill('SIGKILL');
  }
}

export const updates: Section = {
  name: 'updates',
  title: 'oledkit serve under a thousand updates a second: resident memory and processor time',
  async run({ minute }: Settings): Promise<Row[]> {
    const hasBroker = !spawnSync('mosquitto', ['-h']).error;
    const http = await measure('HTTP', minute);
    return hasBroker ? [http, await measure('MQTT', minute)] : [http];
  },
};
