// The icons that Open Iconic lacks, on its grid of 8 by 8. Edges on half units are sharp at 16
// pixels. Shapes run clockwise, and holes anticlockwise. A name with a colon is one level of an icon.

const round = (value: number): number => Number(value.toFixed(2));

function box(x: number, y: number, width: number, height: number): string {
  return `M${x} ${y}h${width}v${height}h${-width}z`;
}

function hole(x: number, y: number, width: number, height: number): string {
  return `M${x} ${y}v${height}h${width}v${-height}z`;
}

function disc(x: number, y: number, radius: number, sweep: 0 | 1 = 1): string {
  const half = `a${radius} ${radius} 0 0 ${sweep}`;
  return `M${round(x - radius)} ${y}${half} ${2 * radius} 0${half} ${-2 * radius} 0z`;
}

/** The point at a distance from `x`, `y`, in degrees clockwise from 3 o'clock. */
function toward(x: number, y: number, distance: number, degrees: number): string {
  const angle = (degrees * Math.PI) / 180;
  return `${round(x + distance * Math.cos(angle))} ${round(y + distance * Math.sin(angle))}`;
}

/** Part of a ring, one unit thick. */
function band(x: number, y: number, outer: number, from: number, to: number): string {
  const [inner, large] = [outer - 1, Number(to - from > 180)];
  return (
    `M${toward(x, y, outer, from)}A${outer} ${outer} 0 ${large} 1 ${toward(x, y, outer, to)}` +
    `L${toward(x, y, inner, to)}A${inner} ${inner} 0 ${large} 0 ${toward(x, y, inner, from)}z`
  );
}

function stroke(x0: number, y0: number, x1: number, y1: number, width: number = 1): string {
  const degrees = (Math.atan2(y1 - y0, x1 - x0) * 180) / Math.PI;
  const side = (x: number, y: number, turn: number): string =>
    toward(x, y, width / 2, degrees + turn);
  return `M${side(x0, y0, -90)}L${side(x1, y1, -90)}L${side(x1, y1, 90)}L${side(x0, y0, 90)}z`;
}

function each(values: readonly number[], shape: (value: number) => string): string {
  return values.map(shape).join('');
}

function levels(name: string, count: number, shape: (level: number) => string): [string, string][] {
  return Array.from({ length: count }, (_: unknown, level: number) => [
    `${name}:${level}`,
    shape(level),
  ]);
}

/** Its flat base is at `y`. */
function cloud(y: number): string {
  return (
    disc(1.5, y - 1.5, 1.5) +
    disc(4, y - 2.75, 2.25) +
    disc(6.5, y - 1.5, 1.5) +
    box(1.5, y - 2, 5, 2)
  );
}

const BATTERY: string = box(0, 1.5, 7.5, 5) + hole(0.5, 2, 6.5, 4) + box(7.5, 3, 0.5, 2);
const SPEAKER: string = 'M0 2.5h1.5l2.5-2v7l-2.5-2h-1.5z';

export const OUTLINES: Readonly<Record<string, string>> = {
  cpu:
    box(1, 1, 6, 6) +
    hole(2, 2, 4, 4) +
    box(3, 3, 2, 2) +
    each(
      [2, 3.5, 5],
      (at) => box(at, 0, 1, 1) + box(at, 7, 1, 1) + box(0, at, 1, 1) + box(7, at, 1, 1),
    ),
  memory:
    box(0, 1, 8, 4.5) +
    each([1, 3.25, 5.5], (x) => hole(Math.floor(2 * x) / 2, 2, x === 3.25 ? 2 : 1.5, 2.5)) +
    each([0.5, 2, 3.5, 5, 6.5], (x) => box(x, 5.5, 1, 1.5)),
  thermometer:
    'M1.5 1.5a1.5 1.5 0 0 1 3 0v2.7a2.2 2.2 0 1 1-3 0z' +
    hole(2.5, 1, 1, 2.5) +
    each([0.5, 2, 3.5], (y) => box(5.5, y, y === 2 ? 1.5 : 2.5, 0.5)),
  fan:
    each([0, 90, 180, 270], (turn) => {
      const at = (distance: number, degrees: number): string =>
        toward(4, 4, distance, degrees + turn);
      return `M${at(1.3, -115)}C${at(4.6, -112)} ${at(5.2, -70)} ${at(3.6, -52)}Q${at(2.4, -42)} ${at(1.3, -60)}z`;
    }) + disc(4, 4, 0.8),
  ethernet:
    box(0, 0.5, 8, 7) +
    'M1 1.5v3.5h1.5v1.5h3v-1.5h1.5v-3.5z' +
    each([2, 3, 4.5, 5.5], (x) => box(x, 1.5, 0.5, 1.5)),
  network:
    box(2.5, 0, 3, 2.5) +
    box(3.5, 2.5, 1, 1) +
    box(1, 3.5, 6, 1) +
    each([0, 5], (x) => box(x + 1, 4.5, 1, 1) + box(x, 5.5, 3, 2.5)),
  server: each([0.5, 4.5], (y) => box(0, y, 8, 3) + hole(1, y + 1, 1, 1) + hole(4, y + 1, 3, 1)),
  usb:
    box(2, 0, 4, 3) +
    hole(2.5, 0.5, 3, 2) +
    box(3, 1, 0.5, 1) +
    box(4.5, 1, 0.5, 1) +
    'M1.5 3h5v4l-1 1h-3l-1-1z',
  'sd-card': `M3 0h4v8h-6v-6z${each([3, 4.25, 5.5], (x) => hole(x, 1, 0.6, 2))}`,
  plug: `${box(2, 0, 1, 2) + box(5, 0, 1, 2)}M1 2h6v1.5a3 3 0 0 1-2.5 3v1.5h-1v-1.5a3 3 0 0 1-2.5-3z`,
  humidity: `M4 0C5.5 2 7 3.5 7 5a3 3 0 0 1-6 0C1 3.5 2.5 2 4 0zM4 1.7C3.2 2.7 2 4 2 5h4C6 4 4.8 2.7 4 1.7z`,
  'partly-cloudy':
    `M${toward(3.25, 3.25, 1.7, 135)}A1.7 1.7 0 1 1 ${toward(3.25, 3.25, 1.7, -5)}Q3.2 3.3 2.8 4.7z` +
    each([180, 225, 270, 315], (degrees) => {
      const [x, y] = toward(3.25, 3.25, 2.75, degrees).split(' ').map(Number);
      return disc(x, y, 0.5);
    }) +
    disc(3.25, 6.75, 1.25) +
    disc(5.25, 5.6, 1.7) +
    disc(6.9, 6.9, 1.1) +
    box(3.25, 6.5, 3.65, 1.5),
  snow:
    each([30, 90, 150], (degrees) => {
      const [x, y] = toward(0, 0, 4, degrees).split(' ').map(Number);
      return stroke(4 - x, 4 - y, 4 + x, 4 + y, 0.9);
    }) + disc(4, 4, 1.5),
  sleet: cloud(5) + each([1, 3.5, 6], (x) => box(x, x === 3.5 ? 7 : 6, 1, 1)),
  storm: `${cloud(4.5)}M3.5 4h2l-.7 1.5h1.2l-3 2.5.6-1.7h-1.1z`,
  fog: box(1, 0.5, 6, 1) + box(0, 2.5, 6, 1) + box(2, 4.5, 6, 1) + box(1, 6.5, 5, 1),
  wind:
    box(0, 2, 4.5, 1) +
    band(4.5, 1.5, 1.5, -180, 90) +
    box(0, 4, 6.25, 1) +
    band(6.25, 5.75, 1.75, -90, 150) +
    box(0, 6, 3, 1),
  'battery-charging': `${BATTERY}M4.5 2.3l-.3 1.2h1.8l-3 2.2.3-1.2h-1.8z`,
  ...Object.fromEntries([
    ...levels('battery', 6, (level) => BATTERY + box(1, 2.5, 1.1 * level, 3)),
    ...levels('signal', 5, (level) =>
      each([0, 1, 2, 3], (bar) => {
        const height = bar < level ? 2 * bar + 2 : 0.5;
        return box(2 * bar, 8 - height, 1.5, height);
      }),
    ),
    ...levels(
      'wifi',
      4,
      (level) =>
        disc(4, 6.5, 1) +
        each([3, 4.75, 6.5].slice(0, level), (radius) => {
          const half = Math.min(48, (Math.asin(Math.min(1, 4 / radius)) * 180) / Math.PI);
          return band(4, 7, radius + 0.25, -90 - half, -90 + half);
        }),
    ),
    ...levels('volume', 3, (level) =>
      level === 0
        ? SPEAKER + stroke(5.2, 2.7, 7.8, 5.3, 0.7) + stroke(5.2, 5.3, 7.8, 2.7, 0.7)
        : SPEAKER + each([2.5, 4.5].slice(0, level), (radius) => band(3.5, 4, radius, -45, 45)),
    ),
  ]),
};
