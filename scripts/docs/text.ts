import { createRequire } from 'node:module';
import { type Font, fixed6x10, loadFont, Surface, type TextOptions } from 'oledkit';
import * as faces from 'oledkit/faces';
import * as bundled from '../../packages/fonts/src/bundled/fonts.generated.js';

const { clear7, clear8, clearBold9 } = faces;
const MESSAGE: string = 'The well-known quick brown fox jumps over the lazy dog.';

/** The layout options, each in its box. */
export function layoutGallery(): Surface {
  const surface = new Surface(373, 106);
  const cases: [string, Partial<TextOptions>][] = [
    [MESSAGE, {}],
    [MESSAGE, { align: 'right', font: clear8 }],
    ['centred,\nboth ways', { align: 'center', verticalAlign: 'middle', font: fixed6x10 }],
    ['42°', { scale: 4, align: 'center', font: fixed6x10 }],
    ['SPACED\nOUT', { letterSpacing: 4, lineHeight: 20, font: fixed6x10 }],
    [
      'in\t12 kB\nout\t3 kB',
      { fill: 0, background: 255, verticalAlign: 'middle', tabSize: 5, font: fixed6x10 },
    ],
    ['Wind from the west 12 km/h', { font: clear8 }],
    ['Outline', { font: clearBold9, outline: 0, align: 'center', verticalAlign: 'middle' }],
  ];
  for (const [index, [text, options]] of cases.entries()) {
    const [x, y] = [2 + (index % 4) * 93, 2 + Math.floor(index / 4) * 52];
    surface.rect(x, y, 90, 49, { stroke: 34 });
    if (options.outline !== undefined) {
      for (let stripe = 2; stripe < 88; stripe += 6)
        surface.rect(x + stripe, y + 2, 3, 45, { fill: 170 });
    }
    surface.text(text, x + 3, y + 3, { font: clear7, width: 84, height: 43, ...options });
  }
  return surface;
}

/** Every bundled font, by name. The clear faces come first, and are antialiased. */
export function fontGallery(): Surface {
  const fonts: [string, Font][] = [faces, bundled].flatMap((group) =>
    Object.entries(group).sort(
      ([, first], [, second]): number => first.lineHeight - second.lineHeight,
    ),
  );
  const height = fonts.reduce((sum, [, font]): number => sum + font.lineHeight + 2, 2);
  const surface = new Surface(350, height, { antialias: true });
  let y = 2;
  for (const [name, font] of fonts) {
    const sample = font.has('a')
      ? '21.5 °C Việt Жя Ωλ ₹ ▶⏸ ✓★♪ ←↑→ Sphinx of black quartz, judge my vow'
      : '12:48 -3.5°C 69% 0 KM/H';
    surface.text(name, 2, y + font.ascent, { font: clear7, fill: 90, anchorY: 'baseline' });
    surface.text(sample, 66, y, { font, width: 282, maxLines: 1, ellipsis: '' });
    y += font.lineHeight + 2;
  }
  return surface;
}

/** DejaVu Sans, crisp on the left and antialiased on the right. */
export async function outlineGallery(): Promise<Surface> {
  const file = createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf');
  const lines: [number, string][] = [
    [8, 'Sphinx of black quartz, judge'],
    [10, 'Sphinx of black quartz 10'],
    [12, 'AVATAR office 21.5 °C'],
    [24, 'Wave 24'],
    [13, 'Привет שלום مرحبا'],
  ];
  const surface = new Surface(280, 90);
  let y = 2;
  for (const [size, text] of lines) {
    const font = await loadFont(file, { size });
    for (const antialias of [false, true])
      surface.text(text, antialias ? 142 : 2, y, { font, antialias });
    y += font.lineHeight;
  }
  return surface;
}
