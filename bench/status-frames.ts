import { Surface } from 'oledkit';
import { drawView, type ScreenInfo, type View } from 'oledkit/ui';
import { statsScreen } from '../packages/cli/src/stats/stats-screen.js';

/** Frames of `oledkit stats` on 128x64, in which every reading changes each time. */
export function statusFrames(): { surface: Surface; drawNext(): void } {
  const surface = new Surface(128, 64);
  let count = 0;
  const screen = (info: ScreenInfo): View =>
    statsScreen(
      {
        host: 'raspberrypi',
        address: '192.168.1.42',
        cpu: (count % 101) / 100,
        memory: (count % 89) / 100,
        disk: (count % 97) / 100,
        temperature: 35 + (count % 50),
        history: [],
      },
      info,
    );
  return { surface, drawNext: (): void => drawView(surface, screen, { time: count++ }) };
}
