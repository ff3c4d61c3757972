// Flushes 20 small windows through a real transport, whose devices the shim stands in for.
// Arguments: the transport, and how many flushes to time. It prints medians, in milliseconds.
import { pbkdf2 } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { openDisplay, type Write } from 'oledkit';

const SLICE: number = 10;
const CALLS: number = 2000;
const IDLE_TIME: number = 1000;

const [transport, flushes] = process.argv.slice(2);
const display = await openDisplay({ panel: 'ssd1327-128x128', transport });
let light: number = 0;
let writes: number = 0;

async function flush(): Promise<void> {
  light ^= 255;
  for (let dot = 0; dot < 20; dot++) display.surface.setPixel((53 * dot) % 128, 6 * dot, light);
  ({ writes } = await display.flush());
}

async function median(job: () => unknown, count: number): Promise<number> {
  const times: number[] = [];
  while (times.length < count) {
    const start = performance.now();
    await job();
    times.push(performance.now() - start);
  }
  return times.sort((one, other) => one - other)[count >> 1];
}

await median(flush, 10 * Number(flushes));
const idle = await median(flush, 10 * Number(flushes));

const oneByte: Write[] = Array(CALLS).fill({ chip: 0, dc: 0, bytes: Uint8Array.of(0xe3) });
const call = (await median(() => display.transport.write(oneByte), 21)) / CALLS;

let nextSlice: NodeJS.Immediate = setImmediate(function work(): void {
  for (const end = performance.now() + SLICE; performance.now() < end; );
  nextSlice = setImmediate(work);
});
const sliced = await median(flush, Number(flushes));
clearImmediate(nextSlice);

// As four sharp jobs do, these take every thread of Node's pool, and the processors too.
const jobs = [1, 2, 3, 4].map(() => promisify(pbkdf2)('', '', 300_000, 32, 'sha512'));
const pooled = await median(flush, Number(flushes));
await Promise.all(jobs);

await sleep(IDLE_TIME);
const before = process.cpuUsage();
await sleep(IDLE_TIME);
const { user, system } = process.cpuUsage(before);
const resting = (user + system) / 1000 / IDLE_TIME;
console.log(JSON.stringify({ writes, idle, call, sliced, pooled, resting }));
