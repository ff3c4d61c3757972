import { fixed5x7, Surface } from 'oledkit';
import * as ui from 'oledkit/ui';
import type { Stats } from '../../packages/cli/src/stats/stats-screen.js';
import { allIcons } from '../../packages/ui/src/icons/draw-icon.js';

const { bar, column, grid, icon, item, marquee, meter, row, sparkline, text } = ui;

const HISTORY: readonly number[] = Array.from(
  { length: 60 },
  (_: unknown, index: number): number =>
    0.42 + 0.22 * Math.sin(index / 5) + 0.1 * Math.sin(index * 1.1),
);

export const SAMPLE_STATS: Stats = {
  host: 'raspberrypi',
  address: '192.168.1.42',
  cpu: 0.42,
  memory: 0.63,
  disk: 0.88,
  temperature: 48.3,
  history: HISTORY,
};

/** The sample that the README and docs/screens.md open with. */
export function firstScreen(): ui.View {
  return column([
    row([marquee('Garden', { size: 'title' }), icon('wifi'), icon('battery', { level: 0.6 })]),
    grid([
      meter(22, { icon: 'thermometer', label: 'Air', max: 40, unit: '°C' }),
      meter(0.64, { icon: 'humidity', label: 'Soil' }),
    ]),
    sparkline([9, 7, 12, 10, 16, 21, 17, 24, 19, 22], { min: 0, optional: true }),
  ]);
}

/** As examples/departures.ts shows it once its source has answered. */
export function departureBoard(): ui.View {
  const trains = [
    ['08:11', 'London Paddington', 'Plat 4', text('On time', { color: 'good' })],
    ['08:19', 'Oxford', 'Plat 2', text('Late', { color: 'warning' })],
    ['08:25', 'Bristol Temple Meads', 'Plat 1', text('On time', { color: 'good' })],
    ['08:40', 'Bath Spa', 'Plat 3', text('On time', { color: 'good' })],
  ];
  return column([
    row([marquee('Reading', { size: 'title' }), '08:08']),
    ui.divider({ optional: true }),
    ui.table(trains, { columns: [{}, { grow: 1 }, { optional: true }, { align: 'end' }] }),
  ]);
}

type Sample = [name: string, view: ui.View, input?: ui.InputAction[]];

function samples(): Sample[] {
  const ignore = (): void => {};
  const playing = column([
    marquee('A title that is too long to fit on the panel'),
    ui.barChart(HISTORY.slice(0, 16)),
  ]);
  return [
    [
      'text',
      column([
        text('Title', { size: 'title' }),
        'Body text wraps where it must',
        text('Small and muted', { size: 'small', color: 'muted' }),
      ]),
    ],
    [
      "icon and text, size: 'fit'",
      row([icon('partly-cloudy', { size: 'fit' }), text('21°', { size: 'fit' })]),
    ],
    [
      'bar, sparkline, spinner',
      column([
        row([icon('cpu'), bar(0.42), '42%']),
        sparkline(HISTORY),
        row([ui.spinner(), 'Loading']),
      ]),
    ],
    [
      'table',
      ui.table(
        [
          ['08:11', 'Oxford', 'On time'],
          ['08:19', 'Bath Spa', text('Late', { color: 'warning' })],
          ['08:25', 'Swansea', 'On time'],
        ],
        { columns: [{}, { grow: 1 }, { align: 'end' }] },
      ),
    ],
    [
      'log, bar with text',
      column([
        ui.log(['Connected', 'Found 3 updates', 'Unpacking the second']),
        bar(0.47, { text: '47%' }),
      ]),
    ],
    ['gauge', row([ui.gauge(0.42, { label: 'CPU' }), ui.gauge(null, { icon: 'fan' })])],
    ['marquee, barChart', playing],
    ['notice', ui.stack([playing, ui.notice(row([icon('volume'), bar(0.6)]))])],
    [
      'pages, qr',
      ui.pages([row([ui.qr('https://example.com'), 'Scan to connect']), 'Two', 'Three']),
    ],
    [
      'menu',
      ui.menu(
        [
          item.number('Volume', 7, ignore),
          item.toggle('Wi-Fi', true, ignore),
          item.choice('Mode', 'Eco', ['Eco'], ignore),
          item.menu('More', []),
          item.action('Quit', ignore),
        ],
        { title: 'Settings' },
      ),
    ],
    [
      'item.text',
      ui.menu([item.text('Name', 'Hall', ignore)]),
      ['select', 'next', 'select', 'next'],
    ],
    ['item.time', ui.menu([item.time('Alarm', '07:30', ignore)]), ['select']],
    [
      'confirm',
      ui.menu([item.action('Erase', ignore, { confirm: 'Erase the card?' })]),
      ['select'],
    ],
  ];
}

/** Each view on 128x64, in 1 bit, in 16 grays and in colour. */
export function viewGallery(): Surface {
  const all = samples();
  const gallery = new Surface(4 + 3 * 132, 2 + 78 * all.length, { color: true });
  gallery.clear('#22262d');
  for (const [line, [name, view, input]] of all.entries()) {
    gallery.text(name, 4, 3 + 78 * line, { font: fixed5x7, fill: '#c8d0dc' });
    for (const [index, kind] of [{}, { antialias: true }, { color: true }].entries()) {
      const panel = new Surface(128, 64, kind);
      ui.drawView(panel, view, { input });
      gallery.draw(panel, 4 + 132 * index, 12 + 78 * line);
    }
  }
  return gallery;
}

/** Every icon at 8 and 16 pixels, with its name. */
export function iconGallery(): Surface {
  const names = [...allIcons().keys()] as ui.IconName[];
  const columns = 4;
  const gallery = new Surface(156 * columns, 19 * Math.ceil(names.length / columns) + 8, {
    antialias: true,
  });
  const cells = names.map(
    (name: ui.IconName): ui.View =>
      row(
        [
          icon(name, { size: 16 }),
          icon(name, { size: 8 }),
          text(name, { font: fixed5x7, color: 'muted' }),
        ],
        { gap: 3 },
      ),
  );
  ui.drawView(gallery, grid(cells, { columns, gap: 2 }));
  return gallery;
}
