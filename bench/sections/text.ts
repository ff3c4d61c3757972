import { type Font, fixed5x7, loadFont, Surface, type TextOptions } from 'oledkit';
import { DASHBOARD } from '../../packages/cli/src/bench/dashboard.js';
import { rounded } from '../../packages/cli/src/bench/time.js';
import { FONT_FILE } from '../peers/font-files.js';
import { type Contender, contender, race } from '../race.js';
import { type Effort, judge, type Row, type Section } from '../section.js';

const MOST_TIMES_BARE: number = 1.5;
/** More than any cache of lines holds. */
const CHANGING_FRAMES: number = 5000;

type Lines = readonly string[];

/** Frames in which a number changes at the end of each of these lines. */
function changing(...rows: readonly number[]): Lines[] {
  return Array.from(
    { length: CHANGING_FRAMES },
    (_: unknown, frame: number): Lines =>
      DASHBOARD.texts[0].map((line, row): string =>
        rows.includes(row) ? [line.slice(0, 17), 1000 + frame].join('') : line,
      ),
  );
}

const FRAMES: Readonly<Record<string, readonly Lines[]>> = {
  repeated: [DASHBOARD.texts[0]],
  'one line changing': changing(1),
  changing: changing(0, 1, 2, 3),
};

/** The same four lines, bare and then in each other way. `width` holds one of them, and no more. */
function contenders(font: Font, width: number, frames: readonly Lines[]): Contender[] {
  const surface = new Surface(256, 64);
  const way = (name: string, calls: readonly Lines[], options: TextOptions): Contender => {
    let frame = 0;
    return contender(name, (): void => {
      const texts = calls[frame++ % calls.length];
      for (let row = 0; row < texts.length; row++) {
        surface.text(texts[row], 2, 2 + row * font.lineHeight, options);
      }
    });
  };
  const joined = (between: string): Lines[] => frames.map((lines): Lines => [lines.join(between)]);
  return [
    way('bare', frames, { font }),
    way('one string', joined('\n'), { font }),
    way('each in a box', frames, { font, width, align: 'right', maxLines: 1 }),
    way('wrapped in a box', joined(' '), { font, width, height: 60, align: 'center' }),
  ];
}

export const textLayout: Section = {
  name: 'text-layout',
  title: 'Four lines of 21 characters, laid out in several ways',
  async run(effort: Effort): Promise<Row[]> {
    const fonts: [name: string, font: Font, width: number][] = [
      ['fixed5x7', fixed5x7, 108],
      ['TrueType', await loadFont(FONT_FILE, { size: 12 }), 170],
    ];
    const rows: Row[] = [];
    for (const [name, font, width] of fonts) {
      for (const [text, frames] of Object.entries(FRAMES)) {
        const ways = contenders(font, width, frames);
        const times = await race(ways, effort);
        for (const [index, way] of ways.entries()) {
          const ratio = times[index] / times[0];
          const verdict =
            index === 0 ? {} : judge(`at most ${MOST_TIMES_BARE}`, ratio <= MOST_TIMES_BARE);
          rows.push({
            font: name,
            text,
            layout: way.name,
            µs: rounded(times[index]),
            'times bare': rounded(ratio),
            ...verdict,
          });
        }
      }
    }
    return rows;
  },
};
