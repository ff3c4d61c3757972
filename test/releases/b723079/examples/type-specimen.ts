// The bundled fonts, or any font file at several sizes: npx tsx examples/type-specimen.ts My.ttf
import {
  type Display,
  type Font,
  fixed4x6,
  fixed5x7,
  fixed6x10,
  fixed6x13,
  fixed10x20,
  loadFont,
  sans8,
  sans10,
  sans12,
} from 'oledkit';
import { runExample } from './support.js';

async function fontsOf(file: string | undefined): Promise<[string, Font][]> {
  if (!file)
    return Object.entries({
      fixed4x6,
      fixed5x7,
      fixed6x10,
      fixed6x13,
      fixed10x20,
      sans8,
      sans10,
      sans12,
    });
  const atSize = async (size: number): Promise<[string, Font]> => [
    `${size} px`,
    await loadFont(file, { size }),
  ];
  return Promise.all([8, 10, 12, 16, 24].map(atSize));
}

await runExample(
  'ssd1320-320x132',
  async (display: Display, _: AbortSignal, [file]: string[]): Promise<void> => {
    let y = 2;
    for (const [name, font] of await fontsOf(file)) {
      const more = font.has('Ж') ? 'Ωμ Жя ←↑→' : 'Ångström ½';
      display.surface.text(
        `${name}  21.5 °C  ${more}  Sphinx of black quartz, judge my vow`,
        2,
        y,
        { font, width: display.surface.width - 4, maxLines: 1 },
      );
      y += font.lineHeight + 3;
    }
    await display.flush();
  },
);
