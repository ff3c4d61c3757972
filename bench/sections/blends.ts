import { type Blend, fixed6x10, Surface } from 'oledkit';
import { rounded } from '../../packages/cli/src/bench/time.js';
import type { Effort, Row, Section } from '../section.js';
import { bestTime } from '../shapes.js';

interface Look {
  readonly blend?: Blend;
  readonly opacity?: number;
}

const CALLS_A_BATCH: number = 100;
const TURNS_A_USUAL_TURN: number = 8;

/** The compiler asks for a column for each blend. */
const LOOKS: Readonly<Record<Blend | 'opacity 0.5', Look>> = {
  over: {},
  max: { blend: 'max' },
  xor: { blend: 'xor' },
  'opacity 0.5': { opacity: 0.5 },
};

/** Each takes a look, and gives a function that draws with it at some `x`. */
function jobsOn(surface: Surface): Record<string, (look: Look) => (x: number) => void> {
  const sprite = new Surface(16, 16, { antialias: true });
  sprite.circle(7.5, 7.5, 7.5, { fill: 255 });
  const icon = Object.assign(sprite.clone(), { alpha: sprite });
  const job =
    <Options>(options: Options, draw: (x: number, options: Options & Look) => void) =>
    (look: Look) => {
      const all = { ...options, ...look };
      return (x: number): void => draw(x, all);
    };
  const lit = { fill: 255 };
  const font = fixed6x10;
  return {
    'box, 120x11': job(lit, (x, style) => surface.rect(x, 9, 120, 11, style)),
    'line, 64 across': job(lit, (x, style) => surface.line(x, 3, x + 63, 40, style)),
    'disc, 25 across': job(lit, (x, style) => surface.circle(x + 20, 30, 12, style)),
    'antialiased disc': job({ ...lit, antialias: true }, (x, style) =>
      surface.circle(x + 20, 30, 12, style),
    ),
    'text, 13 letters': job({ font }, (x, style) => surface.text('Clair de lune', x, 9, style)),
    'text with an outline': job({ font, outline: 0 }, (x, style) =>
      surface.text('Clair de lune', x, 9, style),
    ),
    'sprite, 16x16': job({}, (x, options) => surface.draw(sprite, x, 9, options)),
    'sprite with alpha': job({}, (x, options) => surface.draw(icon, x, 9, options)),
    'turned sprite': job({}, (x, options) =>
      surface.rotate(30, 20, 20, () => surface.draw(icon, x + 12, 12, options)),
    ),
  };
}

export const blends: Section = {
  name: 'blends',
  title: 'Microseconds for one call in each blend, on 128x64',
  async run({ rounds, seconds }: Effort): Promise<Row[]> {
    const jobs = Object.entries(jobsOn(new Surface(128, 64)));
    const rows = jobs.map(([job]): Record<string, string | number> => ({ job }));
    // Every cell takes a turn in each round, so the last rounds find the engine warmed up on all.
    for (let round = 0; round <= rounds; round++) {
      for (const [index, [, withLook]] of jobs.entries()) {
        for (const [name, look] of Object.entries(LOOKS)) {
          const draw = withLook(look);
          const batch = (): void => {
            for (let call = 0; call < CALLS_A_BATCH; call++) draw(call & 7);
          };
          const time = bestTime(batch, seconds / TURNS_A_USUAL_TURN) / CALLS_A_BATCH;
          rows[index][name] = rounded(Math.min(time, Number(rows[index][name] ?? time)));
        }
      }
    }
    return rows;
  },
};
