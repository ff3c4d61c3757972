// This machine's name, load and memory. The layout suits whichever panel is opened.
import { availableParallelism, freemem, hostname, loadavg, totalmem } from 'node:os';
import { column, divider, grid, marquee, meter, row, run, sparkline, type View } from 'oledkit/ui';
import { runExample } from './support.js';

const history: number[] = [];

function poll(): void {
  if (history.push((100 * loadavg()[0]) / availableParallelism()) > 60) history.shift();
}

function status(): View {
  const time = new Date().toTimeString().slice(0, 5);
  return column([
    row([marquee(hostname(), { size: 'title' }), time], { align: 'baseline' }),
    divider({ optional: true }),
    grid([
      meter(history.at(-1), { icon: 'cpu', label: 'Load', unit: '%', max: 100 }),
      meter(1 - freemem() / totalmem(), { icon: 'memory', label: 'RAM' }),
    ]),
    sparkline(history, { min: 0, optional: true }),
  ]);
}

await runExample('ssd1306-128x64', (display, signal) =>
  run(display, status, { poll, signal, close: 'lit' }),
);
