// A live chart, drawn with the 2D canvas API. Code written for a browser's canvas works as it is.
import { type Display, frameLoop, openCanvas, sans8 } from 'oledkit';
import { runExample } from './support.js';

function wattsAt(time: number): number {
  return 50 + 24 * Math.sin(time / 23) + 12 * Math.sin(time / 7) + 4 * Math.sin(time / 2.3);
}

await runExample('ssd1322-256x64', async (display: Display, signal: AbortSignal): Promise<void> => {
  const { surface } = display;
  const { width, height } = surface;
  const canvas = await openCanvas(width, height);
  const { context } = canvas;
  const glow = context.createLinearGradient(0, 0, 0, height);
  glow.addColorStop(0, '#bbb');
  glow.addColorStop(1, '#000');
  for await (const { index } of frameLoop({ fps: 20, signal })) {
    context.clearRect(0, 0, width, height);
    context.beginPath();
    context.moveTo(-2, height + 2);
    for (let x = -2; x <= width + 2; x++)
      context.lineTo(x, height * (1 - wattsAt(index + x) / 110));
    context.lineTo(width + 2, height + 2);
    Object.assign(context, { fillStyle: glow, strokeStyle: '#fff', lineWidth: 1.5 });
    context.fill();
    context.stroke();
    canvas.toSurface({ into: surface });
    surface.text(`Solar ${wattsAt(index + width).toFixed(0)} W`, 0, 0, {
      font: sans8,
      width: width - 3,
      align: 'right',
    });
    await display.flush();
  }
});
