import { setTimeout as sleep } from 'node:timers/promises';
import { OledError, type Surface } from '@oledkit/core';
import { quote } from '@oledkit/core/internal';
import {
  drawView,
  type RunDisplay,
  type RunOptions,
  run,
  type ScreenInfo,
  type View,
} from '@oledkit/ui';
import { diskShare, statsReader } from './read-stats.js';
import { statsScreen } from './stats-screen.js';

/** The screen of `oledkit stats`, with its first readings taken. */
export interface OpenStats {
  draw(surface: Surface, levels: 2 | 16): void;
  run(display: RunDisplay, options: RunOptions): Promise<void>;
}

/** The load is a mean over time, and the kernel counts it in hundredths of a second. */
const FIRST_SAMPLE_MILLISECONDS: number = 250;

export async function openStats(disk: string): Promise<OpenStats> {
  await diskShare(disk).catch((cause: NodeJS.ErrnoException): never => {
    const message = `Cannot read the disk at ${quote(disk)} (${cause.code}). Give --disk a path that exists.`;
    throw new OledError('FILE_UNREADABLE', message, { cause });
  });
  const read = await statsReader(disk);
  await sleep(FIRST_SAMPLE_MILLISECONDS);
  let stats = await read();
  const screen = (info: ScreenInfo): View => statsScreen(stats, info);
  async function poll(): Promise<void> {
    stats = await read();
  }
  return {
    draw: (surface: Surface, levels: 2 | 16): void => drawView(surface, screen, { levels }),
    run: (display: RunDisplay, options: RunOptions): Promise<void> =>
      run(display, screen, { ...options, poll }),
  };
}
