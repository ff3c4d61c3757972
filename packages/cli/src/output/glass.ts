import { Emulator, openDisplay, type Panel } from '@oledkit/backends';
import type { Animation, AnimationFrame } from '@oledkit/image';
import type { Content } from '../input/content.js';
import type { PanelFlags } from '../options/panel.js';

/** The content as the glass shows it: each frame goes through the driver into the emulator. */
export function onGlass(content: Content, panel: Panel, flags: PanelFlags): Animation {
  const { animation, dither, loops } = content;
  async function* frames(): AsyncGenerator<AnimationFrame> {
    const transport = new Emulator(panel);
    const { rotation, levels } = flags;
    const display = await openDisplay({ panel, transport, rotation, levels, dither });
    try {
      for await (const { surface, delay } of animation) {
        display.surface.pixels.set(surface.pixels);
        await display.flush();
        yield { surface: transport.glass(), delay };
      }
    } finally {
      await display.close();
    }
  }
  const { width, height } = panel;
  return { width, height, frameCount: animation.frameCount, loops, [Symbol.asyncIterator]: frames };
}
