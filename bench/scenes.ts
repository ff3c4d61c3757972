import { fixed5x7, fixed6x10, type Surface } from 'oledkit';
import { seededIntegers } from '../packages/cli/src/bench/photo.js';

/** A kind of change from frame to frame. It draws on a dark surface of any size. */
export interface Scene {
  readonly name: string;
  draw(surface: Surface, frame: number): void;
}

const LIT: { fill: number } = { fill: 255 };

/** The same numbers for the same frame, and unrelated ones for the next. */
function randomFor(frame: number): (limit: number) => number {
  const random = seededIntegers();
  for (let skipped = 0; skipped < 100 * frame; skipped++) random(1);
  return random;
}

function digit(surface: Surface, frame: number): void {
  surface.text(`Power: 12${frame % 10} W`, 4, 8, { font: fixed6x10 });
}

/** As in most layouts, its rows lie across two pages of a 1-bit chip. */
function unalignedDigit(surface: Surface, frame: number): void {
  surface.text(`Power: 12${frame % 10} W`, 4, 20, { font: fixed6x10 });
}

function sprite(surface: Surface, frame: number): void {
  const [x, y] = [(3 * frame) % (surface.width - 16), frame % (surface.height - 16)];
  surface.circle(x + 7, y + 7, 7, LIT);
  surface.rect(x + 4, y + 4, 7, 3, { fill: 0 });
}

function corners(surface: Surface, frame: number): void {
  surface.text(`${frame % 10}`, 0, 0, { font: fixed6x10 });
  surface.text(`${9 - (frame % 10)}`, surface.width - 6, surface.height - 10, { font: fixed6x10 });
}

function stars(surface: Surface, frame: number): void {
  const random = randomFor(frame);
  for (let star = 0; star < 20; star++)
    surface.setPixel(random(surface.width), random(surface.height));
}

function needle(surface: Surface, frame: number): void {
  const [x, y, length] = [surface.width >> 1, surface.height - 2, surface.height - 10];
  const angle = Math.sin(frame / 5);
  surface.arc(x, y, length + 4, 200, 340);
  surface.line(x, y, x + length * Math.sin(angle), y - length * Math.cos(angle));
}

function bars(surface: Surface, frame: number): void {
  const step = surface.width >> 4;
  for (let bar = 0; bar < 16; bar++) {
    const height = Math.round(surface.height * (0.5 + 0.4 * Math.sin(bar * 1.7 + frame / 4)));
    surface.rect(bar * step, surface.height - height, step - 2, height, LIT);
  }
}

function video({ width, pixels }: Surface, frame: number): void {
  for (let index = 0; index < pixels.length; index++) {
    const [x, y] = [index % width, Math.floor(index / width)];
    pixels[index] = 128 + 63 * Math.sin(x / 11 + frame / 2) + 63 * Math.cos(y / 7 - frame / 3);
  }
}

const LOG_LINE_HEIGHT: number = 8;
const LOG_LETTERS: string = 'abcdefghijklmnopqrstuvwxyz0123456789:.     ';

/** A line of words that is wider than any glass, and like no other line. */
export function logLine(line: number): string {
  const random = randomFor(line);
  return Array.from({ length: 70 }, (): string => LOG_LETTERS[random(LOG_LETTERS.length)]).join('');
}

/** Fills the surface with an endless log, from row `top` of it down. */
export function drawLog(surface: Surface, top: number): void {
  for (let y = -(top % LOG_LINE_HEIGHT); y < surface.height; y += LOG_LINE_HEIGHT) {
    surface.text(logLine((top + y) / LOG_LINE_HEIGHT), 0, y, { font: fixed5x7 });
  }
}

function scenesOf(drawings: Record<string, Scene['draw']>): Scene[] {
  return Object.entries(drawings).map(([name, draw]): Scene => ({ name, draw }));
}

export const SCROLLING_SCENES: readonly Scene[] = scenesOf({
  log: (surface: Surface, frame: number): void => drawLog(surface, LOG_LINE_HEIGHT * frame),
  'text moving 1 px': drawLog,
});

export const SCENES: readonly Scene[] = scenesOf({
  digit,
  'digit across pages': unalignedDigit,
  sprite,
  corners,
  stars,
  needle,
  bars,
  video,
});
