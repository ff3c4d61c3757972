import { type DitherMethod, decode, encode, fromImageData, Surface } from 'oledkit';

const SIDE: number = 96;
const GAP: number = 2;

/** A night sky that brightens to dusk, with a low sun, as sRGB. */
function dusk(): { width: number; height: number; data: Uint8ClampedArray } {
  const data = new Uint8ClampedArray(4 * SIDE * SIDE);
  for (let y = 0; y < SIDE; y++) {
    for (let x = 0; x < SIDE; x++) {
      const low = y / SIDE;
      const glow = Math.min(1, 1.3 * Math.exp(-Math.hypot(x - 64, 1.6 * (y - 74)) / 24));
      const isLand = y > 78 + 4 * Math.sin(x / 11);
      const sky = [8 + 70 * low ** 2 + 220 * glow, 12 + 40 * low + 170 * glow ** 2, 35 + 70 * low];
      data.set([...(isLand ? [20, 34, 22] : sky), 255], 4 * (y * SIDE + x));
    }
  }
  return { width: SIDE, height: SIDE, data };
}

function onGlass(picture: Surface, dither: DitherMethod): Surface {
  const layout = { format: 'rgb565', width: SIDE, height: SIDE } as const;
  return decode(encode(picture, { ...layout, dither }), layout);
}

/** One picture: as it is, with its sRGB values taken for light, with no dither, and with blue noise. */
export function colorGallery(): Surface {
  const picture = fromImageData(dusk(), { color: true });
  const pale = fromImageData(dusk(), { color: true, gamma: 1 });
  const views = [
    picture,
    onGlass(pale, 'none'),
    onGlass(picture, 'none'),
    onGlass(picture, 'blue-noise'),
  ];
  const gallery = new Surface(views.length * (SIDE + GAP) - GAP, SIDE, { color: true });
  for (const [index, view] of views.entries()) gallery.draw(view, index * (SIDE + GAP), 0);
  return gallery;
}
