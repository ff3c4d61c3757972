// Draw with a finger on the GT911 touch screen, or with the pointer in the preview.
import { once } from 'node:events';
import { type Display, fixed5x7, openTouch, type Surface, type TouchScreenEvent } from 'oledkit';
import { runExample } from './support.js';

const BUTTON_WIDTH: number = 31;
const BUTTON_HEIGHT: number = 11;

function clearPage(surface: Surface): void {
  surface.clear();
  surface.rect(0, 0, BUTTON_WIDTH, BUTTON_HEIGHT, { radius: 2 });
  surface.text('Clear', 3, 2, { font: fixed5x7 });
}

await runExample('ssd1309-128x64', async (display: Display, signal: AbortSignal): Promise<void> => {
  const { surface } = display;
  const touch = await openTouch({ display });
  const strokes = new Map<number, [number, number]>();
  const extend = ({ id, x, y }: TouchScreenEvent): Promise<unknown> => {
    const last = strokes.get(id);
    if (last) surface.line(...last, x, y, { strokeWidth: 2, cap: 'round' });
    if (last) strokes.set(id, [x, y]);
    return display.flush();
  };
  touch.on('down', (event: TouchScreenEvent): Promise<unknown> => {
    if (event.x < BUTTON_WIDTH && event.y < BUTTON_HEIGHT) clearPage(surface);
    else strokes.set(event.id, [event.x, event.y]);
    return extend(event);
  });
  touch.on('move', extend).on('up', ({ id }: TouchScreenEvent): boolean => strokes.delete(id));

  clearPage(surface);
  await display.flush();
  if (!signal.aborted) await once(signal, 'abort');
  await touch.close();
});
