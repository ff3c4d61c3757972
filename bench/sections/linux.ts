// The real transports, on the shim of the bus tests. Its devices take no time, so what is measured
// is all that oledkit adds to the time on the wires.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { rounded } from '../../packages/cli/src/bench/time.js';
import { type Effort, judge, type Row, type Section } from '../section.js';
import { onShim } from '../shim.js';

type Probe = (name: string, route: string, ...args: string[]) => Record<string, number>;

const ROUTES: readonly string[] = ['koffi', 'perl'];
/** Three slices of 10 ms. */
const MOST_SLICED_MILLISECONDS: number = 30;

function probing(measure: (probe: Probe) => Row[]): Promise<Row[]> {
  return onShim((newMachine): Row[] =>
    measure((name, route, ...args) => {
      const file = fileURLToPath(new URL(`${name}.js`, import.meta.url));
      const env = { ...newMachine(), OLEDKIT_SYSTEM_CALLS: route };
      return JSON.parse(execFileSync(process.execPath, [file, ...args], { env, encoding: 'utf8' }));
    }),
  );
}

export const linuxLatency: Section = {
  name: 'linux-latency',
  title: 'A flush of 20 dots on a bus that takes no time, in ms',
  run: ({ rounds }: Effort): Promise<Row[]> =>
    probing((probe: Probe): Row[] =>
      ROUTES.flatMap((route: string): Row[] =>
        ['i2c:1', 'spi:0.0,dc=25'].map((transport: string): Row => {
          const result = probe('bus-latency', route, transport, `${2 * rounds + 1}`);
          return {
            route,
            transport,
            writes: result.writes,
            idle: rounded(result.idle),
            'pool full': rounded(result.pooled),
            '10 ms slices': rounded(result.sliced),
            'µs a call': rounded(1000 * result.call),
            'Node at rest, % of a core': rounded(100 * result.resting),
            ...judge('within 3 slices', result.sliced <= MOST_SLICED_MILLISECONDS),
          };
        }),
      ),
    ),
};

export const linuxStart: Section = {
  name: 'linux-start',
  title: 'What opening an I2C bus adds to the first flush',
  run: ({ rounds }: Effort): Promise<Row[]> =>
    probing((probe: Probe): Row[] => {
      const runs = Array.from({ length: rounds }, () => [
        probe('bus-start', ''),
        ...ROUTES.map((route: string) => probe('bus-start', route, 'i2c:1')),
      ]);
      const least = (index: number, key: string): number =>
        Math.min(...runs.map((run) => run[index][key]));
      return ROUTES.map(
        (route: string, index: number): Row => ({
          route,
          ms: rounded(least(index + 1, 'time') - least(0, 'time')),
          'resident MiB': rounded((least(index + 1, 'memory') - least(0, 'memory')) / 1024),
        }),
      );
    }),
};
