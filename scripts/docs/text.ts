import { createRequire } from 'node:module';
import { type Font, fixed6x10, loadFont, Surface, sans8, sans10, type TextOptions } from 'oledkit';
import * as bundled from '../../packages/fonts/src/bundled/fonts.generated.js';

const MESSAGE: string = 'The well-known quick brown fox jumps over the lazy dog.';

/** The layout options, each in its box. */
export function layoutGallery(): Surface {
  const surface = new Surface(280, 106);
  const cases: [string, Partial<TextOptions>][] = [
    [MESSAGE, {}],
    [MESSAGE, { align: 'right', font: sans10 }],
    ['centred,\nboth ways', { align: 'center', verticalAlign: 'middle', font: fixed6x10 }],
    ['42°', { scale: 4, align: 'center', font: fixed6x10 }],
    ['SPACED\nOUT', { letterSpacing: 4, lineHeight: 20, font: fixed6x10 }],
    [
      'in\t12 kB\nout\t3 kB',
      { fill: 0, background: 255, verticalAlign: 'middle', tabSize: 5, font: fixed6x10 },
    ],
  ];
  for (const [index, [text, options]] of cases.entries()) {
    const [x, y] = [2 + (index % 3) * 93, 2 + Math.floor(index / 3) * 52];
    surface.rect(x, y, 90, 49, { stroke: 34 });
    surface.text(text, x + 3, y + 3, { font: sans8, width: 84, height: 43, ...options });
  }
  return surface;
}

/** Every bundled font, by name. */
export function fontGallery(): Surface {
  const fonts: [string, Font][] = Object.entries(bundled).sort(
    ([, first], [, second]): number => first.lineHeight - second.lineHeight,
  );
  const height = fonts.reduce((sum, [, font]): number => sum + font.lineHeight + 2, 2);
  const surface = new Surface(340, height);
  let y = 2;
  for (const [name, font] of fonts) {
    const sample = font.has('a')
      ? '21.5 °C Việt Жя Ωλ ₹ ▶⏸ ✓★♪ ←↑→ Sphinx of black quartz, judge my vow'
      : '12:48 -3.5°C 69% 0 KM/H';
    surface.text(name, 2, y + font.ascent, { font: sans8, fill: 90, anchorY: 'baseline' });
    surface.text(sample, 56, y, { font, width: 282, maxLines: 1, ellipsis: '' });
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
