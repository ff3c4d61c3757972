import { Surface } from 'oledkit';

/** A ridge's height at a place across the picture, both as shares of the picture's height. */
function ridge(across: number, layer: number): number {
  const waves = [2.1, 5.3, 11.7, 27].map(
    (speed: number): number => Math.sin(across * speed + layer * speed * 1.9) / speed,
  );
  return 0.6 + 0.13 * layer + 0.2 * waves.reduce((sum: number, wave: number): number => sum + wave);
}

/** Hills in the mist under a low sun. It has the smooth tones of a photo, and needs no file. */
export function landscape(width: number, height: number): Surface {
  const surface = new Surface(width, height);
  const [sunX, sunY] = [(0.62 * width) / height, 0.24];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [across, down] = [x / height, y / height];
      const fromSun = Math.hypot(across - sunX, down - sunY);
      const disc = Math.min(1, Math.max(0, (0.14 - fromSun) * height + 0.5));
      let light = Math.max(disc, 0.25 * Math.exp(-5 * fromSun) + 0.01 + 4 * down ** 3.5);
      for (const layer of [0, 1, 2]) {
        const depth = down - ridge(across, layer);
        const cover = Math.min(1, Math.max(0, depth * height + 0.5));
        light += cover * (Math.min(0.8, 0.02 + 14 * depth * depth) * (1 - layer / 2) - light);
      }
      surface.setPixel(x, y, 255 * Math.min(1, light));
    }
  }
  return surface;
}
