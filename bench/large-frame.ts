import { diffFrames, encode, Surface } from 'oledkit';

/** Gives a function that draws, dithers, packs and diffs one frame of any size. */
export function largeFrame(width: number, height: number): () => unknown {
  const surface = new Surface(width, height, { antialias: true });
  const options = { format: 'nibble', dither: 'floyd-steinberg' } as const;
  const before = encode(surface, options);
  return (): unknown => {
    surface.clear(40);
    surface.circle(width / 2, height / 2, height / 3, { fill: 150 });
    surface.line(0, 0, width - 1, height - 1);
    return diffFrames(before, encode(surface, options), { format: 'nibble', width, height });
  };
}
