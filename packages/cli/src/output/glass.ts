import { Emulator, openDisplay, type Panel } from '@oledkit/backends';
import { Surface } from '@oledkit/core';
import { checkChoice } from '@oledkit/core/internal';
import type { Animation, AnimationFrame } from '@oledkit/image';
import type { Content } from '../input/content.js';
import { type Medium, onLevels } from '../input/medium.js';
import type { PanelFlags } from '../options/panel.js';
import type { FileFlags } from './file-formats.js';

/** The content as the glass shows it: each frame goes through the driver into the emulator. */
export function onGlass(content: Content, panel: Panel, flags: PanelFlags): Animation {
  const { animation, dither, loops } = content;
  async function* frames(): AsyncGenerator<AnimationFrame> {
    const transport = new Emulator(panel);
    const { rotation, levels } = flags;
    const display = await openDisplay({ panel, transport, rotation, levels, dither });
    try {
      for await (const { surface, delay } of animation) {
        display.surface.draw(surface, 0, 0);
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

/**
 * The same for content that is not a whole panel's: it is only turned and dithered. An export in
 * sRGB has other steps than glass, so its dither is left to the export.
 */
export function withoutGlass(content: Content, medium: Medium, flags: FileFlags): Animation {
  const { animation, dither, loops } = content;
  const rotation = checkChoice('rotation', flags.rotation ?? 0, [0, 90, 180, 270] as const);
  const [width, height] =
    rotation % 180 ? [animation.height, animation.width] : [animation.width, animation.height];
  async function* frames(): AsyncGenerator<AnimationFrame> {
    for await (const { surface, delay } of animation) {
      const turned = new Surface(width, height, { color: medium.color });
      turned.draw(surface, 0, 0, { rotation });
      yield { surface: flags.steps === 'srgb' ? turned : onLevels(turned, medium, dither), delay };
    }
  }
  return { width, height, frameCount: animation.frameCount, loops, [Symbol.asyncIterator]: frames };
}
