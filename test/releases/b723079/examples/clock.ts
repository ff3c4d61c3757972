// A clock. It redraws everything, yet each second only the hands and a digit go on the bus.
import { type Display, fixed10x20, frameLoop, type Surface, sans8, sans10 } from 'oledkit';
import { runExample } from './support.js';

function drawClock(surface: Surface, now: Date): void {
  const radius = (Math.min(surface.height, surface.width / 2) >> 1) - 1;
  const at = (turns: number, share: number): [number, number] => [
    radius + radius * share * Math.sin(2 * Math.PI * turns),
    radius - radius * share * Math.cos(2 * Math.PI * turns),
  ];
  const minutes = now.getMinutes() + now.getSeconds() / 60;
  surface.clear();
  surface.circle(radius, radius, radius);
  for (let hour = 0; hour < 12; hour++)
    surface.line(...at(hour / 12, hour % 3 ? 0.88 : 0.78), ...at(hour / 12, 0.9));
  surface.line(radius, radius, ...at((now.getHours() + minutes / 60) / 12, 0.45), {
    strokeWidth: 3,
    cap: 'round',
  });
  surface.line(radius, radius, ...at(minutes / 60, 0.7), { strokeWidth: 2, cap: 'round' });
  surface.line(...at(now.getSeconds() / 60, -0.2), ...at(now.getSeconds() / 60, 0.75));

  const left = 2 * radius + 4;
  const box = { width: surface.width - left, align: 'center' } as const;
  const date = (options: Intl.DateTimeFormatOptions): string =>
    now.toLocaleDateString('en-GB', options);
  surface.text(date({ weekday: 'long' }), left, radius - 26, { ...box, font: sans10 });
  surface.text(now.toTimeString().slice(0, 5), left, radius - 9, { ...box, font: fixed10x20 });
  surface.text(date({ day: 'numeric', month: 'short' }), left, radius + 13, {
    ...box,
    font: sans8,
  });
}

await runExample('ssd1306-128x64', async (display: Display, signal: AbortSignal): Promise<void> => {
  for await (const _ of frameLoop({ fps: 5, signal })) {
    drawClock(display.surface, new Date());
    await display.flush();
  }
});
