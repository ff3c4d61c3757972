// A dial with a swinging needle: arcs, thick lines and a polygon.
import { type Display, fixed4x6, fixed10x20, frameLoop, type Surface } from 'oledkit';
import { runExample } from './support.js';

const START: number = 150;
const SWEEP: number = 240;

function drawGauge(surface: Surface, percent: number): void {
  const radius = Math.floor(Math.min(surface.width / 2, surface.height / 1.55)) - 1;
  const [x, y] = [surface.width >> 1, radius];
  const at = (value: number, distance: number, turn: number = 0): [number, number] => {
    const angle = ((START + (SWEEP * value) / 100 + turn) * Math.PI) / 180;
    return [x + distance * Math.cos(angle), y + distance * Math.sin(angle)];
  };
  surface.clear();
  surface.arc(x, y, radius, START, START + SWEEP);
  surface.arc(x, y, radius, START, START + (SWEEP * percent) / 100, { strokeWidth: 4 });
  for (let value = 0; value <= 100; value += 5) {
    const isMajor = value % 25 === 0;
    surface.line(...at(value, radius - 6), ...at(value, radius - (isMajor ? 11 : 7)));
    if (!isMajor || radius < 50) continue;
    const [left, top] = at(value, radius - 19);
    surface.text(`${value}`, left - 8, top - 2, { font: fixed4x6, width: 17, align: 'center' });
  }
  surface.polygon([at(percent, radius - 13), at(percent, 2, 90), at(percent, 2, -90)], {
    fill: 255,
  });
  surface.circle(x, y, 4, { stroke: 255, fill: 0, strokeWidth: 2 });
  const label = { font: fixed10x20, width: surface.width, align: 'center' } as const;
  surface.text(`${Math.round(percent)}%`, 0, surface.height - 18, label);
}

await runExample(
  'ssd1327-128x128',
  async (display: Display, signal: AbortSignal): Promise<void> => {
    for await (const { elapsed } of frameLoop({ fps: 30, signal })) {
      drawGauge(display.surface, 50 + 45 * Math.sin(elapsed / 1800));
      await display.flush();
    }
  },
);
