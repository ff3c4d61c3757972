// Plays a GIF, or an animated WebP or PNG: npx tsx examples/gif-player.ts cat.gif
import { type Display, loadAnimation, playAnimation, Surface, toGif } from 'oledkit';
import { runExample } from './support.js';

/** With no file to play, it makes one. */
function* spinner(): Generator<Surface> {
  for (let frame = 0; frame < 12; frame++) {
    const surface = new Surface(96, 96, { antialias: true });
    for (let dot = 0; dot < 12; dot++) {
      const angle = ((frame + dot) * Math.PI) / 6;
      surface.circle(48 + 36 * Math.cos(angle), 48 + 36 * Math.sin(angle), 2 + dot / 2, {
        fill: 2 * dot * dot + 13,
      });
    }
    yield surface;
  }
}

await runExample(
  'ssd1327-96x96',
  async (display: Display, signal: AbortSignal, [file]: string[]): Promise<void> => {
    const { width, height, color } = display.surface;
    const animation = await loadAnimation(file ?? (await toGif(spinner(), { delay: 80 })), {
      prepare: 'auto',
      levels: display.levels,
      width,
      height,
      color,
    });
    for await (const frame of playAnimation(animation, { signal })) {
      display.surface.draw(frame, 0, 0);
      await display.flush();
    }
  },
);
