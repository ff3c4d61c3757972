// The status screen, cleared and drawn whole for each frame, as the luma.oled program does.
import { fixed6x10 as font } from 'oledkit';
import { openMeasuredDisplay } from '../service/open.js';
import { LONG_TITLE, readingsNow, SHORT_TITLE } from '../service/screen.js';

const { display, fps } = await openMeasuredDisplay();
const { surface } = display;
let scrolled: number = 0;

function drawMeter(label: string, value: number, y: number): void {
  surface.text(`${label} ${Math.round(100 * value)}%`, 0, y, { font });
  surface.rect(54, y, 74, 10, { stroke: 255 });
  surface.rect(56, y + 2, Math.round(70 * value), 6, { fill: 255 });
}

setInterval((): void => {
  const { clock, processor, memory } = readingsNow();
  surface.clear();
  if (fps === 1) surface.text(SHORT_TITLE, 0, 0, { font });
  else surface.text(LONG_TITLE, -(scrolled++ % 240), 0, { font });
  surface.text(clock, 0, 16, { font });
  drawMeter('CPU', processor, 34);
  drawMeter('RAM', memory, 50);
  display.flush();
}, 1000 / fps);
