import { dither, type ImageOptions, loadImage, Surface, sans8, toPng } from 'oledkit';
import { landscape } from '../../examples/scenes/landscape.js';

const CLOCK: Uint8Array = Buffer.from(
  '<svg viewBox="0 0 24 24" fill="none" stroke="black" stroke-width="2">' +
    '<circle cx="12" cy="12" r="9"/><path d="M12 6v6h5"/></svg>',
);

/** A dull photo, a black icon and pixel art on 1-bit glass: as they are, and prepared. */
export async function prepareGallery(): Promise<Surface> {
  const photo = landscape(384, 192);
  photo.pixels.set(photo.pixels.map((light: number): number => 12 + light / 4));
  const art = new Surface(36, 24);
  art.rect(0, 0, 36, 24, { radius: 4 });
  art.text('Level 3', 0, 0, {
    font: sans8,
    width: 36,
    height: 24,
    align: 'center',
    verticalAlign: 'middle',
  });
  const pictures: [source: Uint8Array, x: number, options: ImageOptions][] = [
    [await toPng(photo), 0, { width: 128, height: 64 }],
    [CLOCK, 134, { width: 16, height: 64, alphaAsLight: true }],
    [CLOCK, 154, { width: 32, height: 64, alphaAsLight: true }],
    [await toPng(art), 192, { width: 84, height: 64 }],
  ];
  const gallery = new Surface(276, 132);
  for (const [source, x, options] of pictures) {
    gallery.draw(dither(await loadImage(source, options), { levels: 2 }), x, 0);
    gallery.draw(await loadImage(source, { ...options, prepare: 'auto' }), x, 68);
  }
  return gallery;
}
