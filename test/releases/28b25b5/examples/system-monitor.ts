// This machine's load, memory and uptime, with a graph of the last minute.
import { cpus, freemem, hostname, totalmem, uptime } from 'node:os';
import { type Display, fixed5x7, frameLoop, type Surface } from 'oledkit';
import { runExample } from './support.js';

/** Gives the share of the time since its last call that the processors were busy. */
function loadMeter(): () => number {
  let last = { idle: 0, total: 0 };
  return (): number => {
    const now = { idle: 0, total: 0 };
    for (const { times } of cpus()) {
      now.idle += times.idle;
      now.total += times.idle + times.user + times.nice + times.sys + times.irq;
    }
    const busy = 1 - (now.idle - last.idle) / Math.max(1, now.total - last.total);
    last = now;
    return busy;
  };
}

function drawBar(surface: Surface, y: number, label: string, share: number): void {
  const width = surface.width - 46;
  surface.text(label, 0, y, { font: fixed5x7 });
  surface.rect(20, y, width, 6);
  surface.rect(20, y, width * share, 6, { fill: 255 });
  surface.text(`${Math.round(100 * share)}%`, 0, y, {
    font: fixed5x7,
    width: surface.width,
    align: 'right',
  });
}

await runExample('ssd1306-128x64', async (display: Display, signal: AbortSignal): Promise<void> => {
  const { surface } = display;
  const measureLoad = loadMeter();
  const history: number[] = [];
  for await (const _ of frameLoop({ fps: 2, signal })) {
    if (history.unshift(measureLoad()) > surface.width) history.pop();
    const up = `up ${Math.floor(uptime() / 3600)}h${String(Math.floor(uptime() / 60) % 60).padStart(2, '0')}`;
    surface.clear();
    surface.text(hostname(), 1, 1, {
      font: fixed5x7,
      width: surface.width - 5 * up.length - 6,
      maxLines: 1,
    });
    surface.text(up, 0, 1, { font: fixed5x7, width: surface.width, align: 'right' });
    surface.invert({ x: 0, y: 0, width: surface.width, height: 9 });
    drawBar(surface, 12, 'CPU', history[0]);
    drawBar(surface, 21, 'MEM', 1 - freemem() / totalmem());
    const [floor, tallest] = [surface.height - 1, surface.height - 32];
    for (const share of [0, 0.5, 1])
      surface.line(0, floor - share * tallest, surface.width - 1, floor - share * tallest, {
        dash: [1, 3],
      });
    for (const [age, load] of history.entries())
      surface.line(surface.width - 1 - age, floor, surface.width - 1 - age, floor - load * tallest);
    await display.flush();
  }
});
