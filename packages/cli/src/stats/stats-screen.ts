import {
  column,
  divider,
  grid,
  marquee,
  meter,
  pages,
  row,
  type ScreenInfo,
  sparkline,
  stack,
  text,
  type View,
  type ViewOptions,
} from '@oledkit/ui';

/** The state of a machine. A reading that it does not give is undefined. */
export interface Stats {
  readonly host: string;
  readonly address: string | undefined;
  /** The shares in use, from 0 to 1. */
  readonly cpu: number | undefined;
  readonly memory: number | undefined;
  readonly disk: number | undefined;
  /** In degrees Celsius. */
  readonly temperature: number | undefined;
  /** Of `cpu`, the newest last. */
  readonly history: readonly (number | undefined)[];
}

export const HISTORY_LENGTH: number = 60;

function colorOf(value: number = 0, warning: number, danger: number): ViewOptions['color'] {
  if (value >= danger) return 'danger';
  return value >= warning ? 'warning' : 'accent';
}

function metersOf({ cpu, temperature, memory, disk }: Stats): View[] {
  return [
    meter(cpu, { icon: 'cpu', label: 'CPU', color: colorOf(cpu, 0.75, 0.9) }),
    // A Raspberry Pi slows itself down from 80 °C.
    meter(temperature, {
      icon: 'thermometer',
      label: 'Temp',
      max: 90,
      unit: '°',
      color: colorOf(temperature, 70, 80),
    }),
    meter(memory, { icon: 'memory', label: 'RAM', color: colorOf(memory, 0.8, 0.92) }),
    meter(disk, { icon: 'hard-drive', label: 'Disk', color: colorOf(disk, 0.85, 0.95) }),
  ];
}

/** It keeps a pixel free all round, for the display's pixel shift. */
export function statsScreen(stats: Stats, info: ScreenInfo): View {
  return stack([contentOf(stats, info)], { padding: info.theme.margin === 0 ? 1 : 0 });
}

/** Everything at once, or on the smallest panels the names and the readings in turn. */
function contentOf(stats: Stats, { width, height }: ScreenInfo): View {
  const { address = 'No network' } = stats;
  if (height < 20) {
    const [cpu, temperature, memory, disk] = metersOf(stats);
    const all = [
      marquee(stats.host),
      marquee(address),
      grid([cpu, temperature]),
      grid([memory, disk]),
    ];
    return pages(all, { indicator: false });
  }
  const host = marquee(stats.host, { size: height >= 64 ? 'title' : 'small' });
  // Cells that are about square hold gauges, which suit the large panels.
  const columns =
    width >= 240 && width >= 1.5 * height ? 4 : width >= 128 && height >= 128 ? 2 : undefined;
  const meters = grid(metersOf(stats), { columns, gap: width <= 64 ? 2 : undefined, grow: 4 });
  const isWide = width >= 128 && width >= 2 * height;
  // An IPv6 address would leave no room for the host.
  const names =
    isWide && address.length <= 15
      ? [row([host, text(address, { size: 'small', color: 'muted' })], { align: 'baseline' })]
      : [host, marquee(address, { size: 'small', color: 'muted' })];
  if (height < 22 + 10 * names.length) {
    return pages([column(names, { justify: 'center', gap: 0 }), meters], { indicator: false });
  }
  const history = sparkline(stats.history, {
    min: 0,
    max: 1,
    length: HISTORY_LENGTH,
    optional: true,
  });
  return column([
    ...names,
    divider({ optional: true }),
    meters,
    height >= 96 && columns !== 2 && history,
  ]);
}
