import { rounded } from '../../packages/cli/src/bench/time.js';
import { contender, race } from '../race.js';
import { type Effort, judge, type Row, type Section } from '../section.js';
import { statusFrames } from '../status-frames.js';
import { driftRows } from './process.js';

const MOST_SLICES: number = 30;

export const screen: Section = {
  name: 'screen',
  title: 'Describing, laying out and drawing the screen of oledkit stats, 128x64',
  async run(effort: Effort): Promise<Row[]> {
    const { surface, drawNext } = statusFrames();
    const slice = contender('pixels.slice()', (): Uint8Array => surface.pixels.slice());
    const [ours, unit] = await race([contender('oledkit/ui', drawNext), slice], effort);
    const verdict = judge(`under ${MOST_SLICES}`, ours / unit < MOST_SLICES);
    return [
      { µs: rounded(ours), 'slice, µs': rounded(unit), slices: rounded(ours / unit), ...verdict },
    ];
  },
};

export const screenMemory: Section = {
  name: 'screen-memory',
  title: 'Memory over 100,000 frames of that screen, in KiB',
  run: async (): Promise<Row[]> => driftRows('screen-memory'),
};
