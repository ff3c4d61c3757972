// A departure board. Its timetable comes from a slow service that sometimes fails.
import { setTimeout as sleep } from 'node:timers/promises';
import { column, divider, icon, marquee, row, run, source, spinner, table, text } from 'oledkit/ui';
import { runExample } from './support.js';

const PLACES = ['London Paddington', 'Oxford', 'Bristol Temple Meads', 'Bath Spa', 'Swansea'];
const clock = (minutes = 0) => new Date(Date.now() + minutes * 60_000).toTimeString().slice(0, 5);
let requests = 0;

/** Stands for a `fetch`. Every third request fails. */
async function fetchTrains({ signal }: { signal: AbortSignal }) {
  await sleep(requests++ === 0 ? 400 : 3000, undefined, { signal });
  if (requests % 3 === 0) throw new Error('No connection');
  return PLACES.map((to, index) => ({ to, minutes: 3 + 7 * index, isLate: index === 1 }));
}

const trains = source(fetchTrains, { every: 10_000, timeout: 5000 });

function board() {
  const state = trains.loading ? spinner() : trains.error && icon('warning', { color: 'warning' });
  const rows = trains.value?.map(({ to, minutes, isLate }, index) => [
    clock(minutes),
    to,
    `Plat ${index + 1}`,
    text(isLate ? 'Late' : 'On time', { color: isLate ? 'warning' : 'good' }),
  ]);
  const columns = [{}, { grow: 1 }, { optional: true }, { align: 'end' }] as const;
  return column([
    row([marquee('Reading', { size: 'title' }), state, clock()]),
    divider({ optional: true }),
    rows ? table(rows, { columns }) : trains.error?.message,
  ]);
}

await runExample('ssd1322-256x64', (display, signal) =>
  run(display, board, { signal, close: 'lit' }),
);
