import { createCanvas, GlobalFonts, type SKRSContext2D } from '@napi-rs/canvas';
import { DASHBOARD } from '../../packages/cli/src/bench/dashboard.js';
import { type Contender, contender } from '../race.js';
import { FONT_FILE, MONOSPACE_FILE } from './font-files.js';

const NAME: string = '@napi-rs/canvas';

function whiteContext(width: number, height: number, font: string): SKRSContext2D {
  GlobalFonts.registerFromPath(FONT_FILE, 'Bench Sans');
  GlobalFonts.registerFromPath(MONOSPACE_FILE, 'Bench Mono');
  const context = createCanvas(width, height).getContext('2d');
  return Object.assign(context, { fillStyle: '#fff', strokeStyle: '#fff', font });
}

function strokeLines(context: SKRSContext2D, lines: readonly (readonly number[])[]): void {
  context.beginPath();
  for (const line of lines) {
    context.moveTo(line[0] + 0.5, line[1] + 0.5);
    context.lineTo(line[2] + 0.5, line[3] + 0.5);
  }
  context.stroke();
}

/** It ends with RGBA pixels in hand. Dithering, packing and sending them are not counted. */
export function canvasDashboard(width: number, height: number): Contender {
  const context = whiteContext(width, height, '8px "Bench Mono"');
  const { texts, textLeft, textTop, lineHeight, bar, lines, circle } = DASHBOARD;
  let frame = 0;
  return contender(NAME, (): unknown => {
    context.clearRect(0, 0, width, height);
    for (const [row, text] of texts[frame++ % texts.length].entries()) {
      context.fillText(text, textLeft, textTop + (row + 1) * lineHeight);
    }
    context.strokeRect(0.5, 0.5, width - 1, height - 1);
    context.fillRect(...bar);
    strokeLines(context, lines);
    context.beginPath();
    context.arc(circle[0] + 0.5, circle[1] + 0.5, circle[2], 0, 2 * Math.PI);
    context.stroke();
    return context.getImageData(0, 0, width, height);
  });
}

export function canvasLines(lines: readonly (readonly number[])[]): Contender {
  const context = whiteContext(128, 64, '8px "Bench Mono"');
  return contender(NAME, (): unknown => {
    context.clearRect(0, 0, 128, 64);
    strokeLines(context, lines);
    return context.getImageData(0, 0, 1, 1);
  });
}

/** Canvas only records what is drawn until pixels are read, which it does after `linesARead`. */
export function canvasText(size: number, nextText: () => string, linesARead: number): Contender {
  const context = whiteContext(320, 132, `${size}px "Bench Sans"`);
  function draw(): unknown {
    context.clearRect(0, 0, 320, 132);
    for (let count = 0; count < linesARead; count++) context.fillText(nextText(), 2, 2 + size);
    return context.getImageData(0, 0, 1, 1);
  }
  return contender(linesARead > 1 ? `canvas, ${linesARead} lines a read` : NAME, draw, linesARead);
}
