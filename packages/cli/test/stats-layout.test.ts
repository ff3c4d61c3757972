// How `oledkit stats` reads the machine and arranges its views. stats.test.ts has the pictures.
import { cpus } from 'node:os';
import { expect, test, vi } from 'vitest';
import { statsReader } from '../src/stats/read-stats.js';
import { statsScreen } from '../src/stats/stats-screen.js';

// Each view becomes a record of how it was made.
vi.mock('@oledkit/ui', () => {
  const kinds = 'column divider grid marquee meter pages row sparkline stack text'.split(' ');
  const makerOf = (kind) => (value, options) => ({ kind, value, ...options });
  return Object.fromEntries(kinds.map((kind) => [kind, makerOf(kind)]));
});
vi.mock('node:os', () => ({
  cpus: vi.fn(),
  hostname: () => 'pi',
  freemem: () => 1,
  totalmem: () => 4,
  networkInterfaces() {
    throw new Error('Not allowed.');
  },
}));

const STATS = { host: 'pi', address: '192.168.178.100', history: [] };
const contentOn = (width, height, stats) =>
  statsScreen({ ...STATS, ...stats }, { width, height, theme: { margin: 0 } }).value[0];

function outline({ kind, value, columns, size }) {
  if (kind === 'grid') return `grid${columns ?? ''}`;
  if (kind === 'marquee' || kind === 'text') return `${size ?? 'plain'}-${kind}`;
  if (kind === 'sparkline' || kind === 'divider') return kind;
  return `${kind}(${value.filter(Boolean).map(outline).join(' ')})`;
}

test.each([
  [128, 19, 'pages(plain-marquee plain-marquee grid grid)'],
  [128, 20, 'pages(column(row(small-marquee small-text)) grid)'],
  [128, 32, 'column(row(small-marquee small-text) divider grid)'],
  [127, 41, 'pages(column(small-marquee small-marquee) grid)'],
  [127, 42, 'column(small-marquee small-marquee divider grid)'],
  [128, 64, 'column(row(title-marquee small-text) divider grid)'],
  [128, 95, 'column(title-marquee small-marquee divider grid)'],
  [128, 96, 'column(title-marquee small-marquee divider grid sparkline)'],
  [128, 127, 'column(title-marquee small-marquee divider grid sparkline)'],
  [127, 128, 'column(title-marquee small-marquee divider grid sparkline)'],
  [128, 128, 'column(title-marquee small-marquee divider grid2)'],
  [239, 64, 'column(row(title-marquee small-text) divider grid)'],
  [240, 160, 'column(title-marquee small-marquee divider grid4 sparkline)'],
  [240, 161, 'column(title-marquee small-marquee divider grid2)'],
])('on %ix%i the screen is %s', (width, height, expected) => {
  expect(outline(contentOn(width, height))).toBe(expected);
});

test('an IPv6 address gets a line of its own, and a missing one is said', () => {
  expect(outline(contentOn(128, 64, { address: '2001:db8::10:200' }))).not.toContain('row');
  expect(contentOn(64, 64, { address: undefined }).value[1].value).toBe('No network');
});

test.each([
  ['accent', {}],
  ['accent', { cpu: 0.74, temperature: 69, memory: 0.79, disk: 0.84 }],
  ['warning', { cpu: 0.75, temperature: 70, memory: 0.8, disk: 0.85 }],
  ['warning', { cpu: 0.89, temperature: 79, memory: 0.91, disk: 0.94 }],
  ['danger', { cpu: 0.9, temperature: 80, memory: 0.92, disk: 0.95 }],
])('the meters have the %s colour at %j', (color, stats) => {
  const meters = contentOn(128, 64, stats).value.find(({ kind }) => kind === 'grid').value;
  expect(meters).toMatchObject(['CPU', 'Temp', 'RAM', 'Disk'].map((label) => ({ label, color })));
});

test('the load is the mean of the cores since the last reading, if that was long enough ago', async () => {
  const setTimes = (busy, idle) => {
    const times = { user: busy / 2, nice: busy / 4, sys: busy / 8, irq: busy / 8, idle };
    vi.mocked(cpus).mockReturnValue([{ times }, { times }]);
  };
  setTimes(1000, 1000);
  const read = await statsReader('/no/such/disk');
  const readAt = (busy, idle) => {
    setTimes(busy, idle);
    return read();
  };
  expect(await readAt(1030, 1119)).toMatchObject({
    host: 'pi',
    address: undefined,
    cpu: undefined,
    memory: 0.75,
    disk: undefined,
  });
  expect((await readAt(1030, 1120)).cpu).toBe(0.2);
  expect((await readAt(1230, 1120)).history).toEqual([0.2, 1]);
  for (let count = 1; count < 60; count++) await readAt(1230, 1120 + 200 * count);
  expect((await read()).history).toEqual([1, ...Array(59).fill(0)]);
});
