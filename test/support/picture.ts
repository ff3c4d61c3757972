interface Pixels {
  width: number;
  height: number;
  pixels: Uint8Array;
}

function character(light: number) {
  if (light === 0) return '.';
  if (light === 255) return '#';
  return Math.min(14, Math.max(1, Math.round(light / 17))).toString(16);
}

const CODES = Uint8Array.from({ length: 256 }, (_, light) => character(light).charCodeAt(0));

/** One string a row: `.` is dark, `#` is full, and `1` to `e` are the gray levels between. */
export function picture({ width, height, pixels }: Pixels) {
  const text = new TextDecoder().decode(pixels.map((light) => CODES[light]));
  return Array.from({ length: height }, (_, y) => text.slice(y * width, (y + 1) * width));
}
