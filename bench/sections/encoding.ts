import { encode, fromImageData, Surface, setKernels } from 'oledkit';
import { encoderCases } from '../../packages/cli/src/bench/encoders.js';
import { syntheticPhoto } from '../../packages/cli/src/bench/photo.js';
import { rounded } from '../../packages/cli/src/bench/time.js';
import { npmDitherers } from '../peers/ditherers.js';
import { base64Of, pythonContender } from '../peers/python.js';
import { type Contender, compare, contender, race } from '../race.js';
import { type Effort, judge, type Row, type Section } from '../section.js';

const MOST_COPIES: number = 4;

export const photo: Section = {
  name: 'photo',
  title: 'RGBA to Floyd-Steinberg to packed bytes, 128x64',
  run(effort: Effort): Promise<Row[]> {
    const image = syntheticPhoto(128, 64);
    const reused = { surface: new Surface(128, 64), bytes: new Uint8Array(1024) };
    const ours = (name: string, gamma: 'srgb' | number, into?: typeof reused): Contender =>
      contender(name, (): Uint8Array => {
        const surface = fromImageData(image, { gamma, into: into?.surface });
        return encode(surface, { format: 'page', dither: 'floyd-steinberg', into: into?.bytes });
      });
    const forPython = { ...image, data: base64Of(image.data) };
    const rivals = [
      { contender: ours('oledkit, no into', 1) },
      { contender: ours('oledkit, from sRGB', 'srgb', reused) },
      ...npmDitherers(image).map((peer: Contender) => ({ contender: peer, target: 25 })),
      { contender: pythonContender('Pillow', 'photo', forPython), target: 6 },
    ];
    return compare(ours('oledkit', 1, reused), rivals, effort);
  },
};

function withPlainKernels({ name, measure }: Contender): Contender {
  async function measurePlain(seconds: number): Promise<number> {
    setKernels('plain');
    return measure(seconds).finally((): void => setKernels('simd'));
  }
  return { name, measure: measurePlain };
}

export const encoders: Section = {
  name: 'encoders',
  title: 'encode, in µs, beside pixels.slice()',
  async run({ rounds, seconds }: Effort): Promise<Row[]> {
    const rows: Row[] = [];
    for (const { format, dither, encode, copy } of encoderCases()) {
      const encoder = contender(format, encode);
      const contenders = [encoder, withPlainKernels(encoder), contender('copy', copy)];
      // Ninety figures: shorter turns keep the table to about a minute.
      const times = await race(contenders, { rounds, seconds: seconds / 4 });
      const copies = times[0] / times[2];
      const hasTarget = dither === 'blue-noise' && /^(page|nibble)/.test(format);
      const [SIMD, plain, slice] = times.map(rounded);
      const verdict = hasTarget ? judge(`at most ${MOST_COPIES}`, copies <= MOST_COPIES) : {};
      rows.push({ format, dither, SIMD, plain, slice, 'SIMD/slice': rounded(copies), ...verdict });
    }
    return rows;
  },
};
