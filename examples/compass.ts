// A compass beside a music player: turned needles and letters, fades, and an icon over album art.
import { type Display, fixed6x10, frameLoop, Path, Surface } from 'oledkit';
import { runExample } from './support.js';

const NEEDLE: Path = new Path('M0-17L4 0H-4z');
const TITLES: readonly string[] = ['Clair de lune', 'La mer', 'Arabesque'];
/** In milliseconds. */
const TRACK_LENGTH: number = 4000;
const FADE_LENGTH: number = 700;

/** The rose turns under a fixed mark. Its centre is the top left corner of pixel `x`, `y`. */
function drawCompass(surface: Surface, x: number, y: number, heading: number): void {
  surface.circle(x - 0.5, y - 0.5, 30.5, { stroke: 'slategray' });
  surface.rotate(-heading, x, y, (): void => {
    for (let degrees = 0; degrees < 360; degrees += 30) {
      surface.rotate(degrees, x, y, (): void => {
        if (degrees % 90 !== 0) surface.rect(x - 1, y - 29, 2, 4, { fill: 'silver' });
        else surface.text('NESW'[degrees / 90], x - 2, y - 29, { font: fixed6x10 });
      });
    }
    surface.path(NEEDLE, x, y, { fill: 'tomato' });
    surface.rotate(180, x, y, () => surface.path(NEEDLE, x, y, { fill: 255, opacity: 0.5 }));
  });
}

/** A dial's needle is drawn pointing up, and turned to its reading. */
function drawVolume(surface: Surface, x: number, y: number, share: number): void {
  surface.arc(x - 0.5, y - 0.5, 25.5, 150, 390, { strokeWidth: 4, cap: 'round', opacity: 0.1 });
  const lit = { stroke: 'gold', strokeWidth: 4, cap: 'round' } as const;
  surface.arc(x - 0.5, y - 0.5, 25.5, 150, 150 + 240 * share, lit);
  surface.rotate(240 * share - 120, x, y, () => surface.path(NEEDLE, x, y, { fill: 255 }));
  surface.circle(x - 0.5, y - 0.5, 3.5, { fill: 255 });
}

/** Stands in for a picture from `loadImage`. */
function albumArt(width: number, height: number): Surface {
  const art = new Surface(width, height, { color: true, antialias: true });
  for (let y = 0; y < height; y++) {
    art.line(0, y, width, y, { stroke: `rgb(${40 + 3 * y} ${50 + 2 * y} ${150 - y})` });
  }
  art.circle(0.7 * width, 0.55 * height, 18, { fill: 'lightyellow' });
  art.ellipse(0.3 * width, height, 0.6 * width, 14, { fill: 'teal', opacity: 0.8 });
  return art;
}

/** A sign on a half clear disc. `loadImage` gives a file's own `alpha`, with `alpha: true`. */
function playIcon(): Surface {
  const sign = 'M9 6l10 6-10 6z';
  const icon = new Surface(24, 24, { antialias: true });
  icon.path(sign, 0, 0, { fill: 255 });
  icon.alpha = new Surface(24, 24, { antialias: true });
  icon.alpha.circle(11.5, 11.5, 11.5, { fill: 200 });
  icon.alpha.path(sign, 0, 0, { fill: 255 });
  return icon;
}

await runExample(
  'ssd1351-128x128',
  async (display: Display, signal: AbortSignal): Promise<void> => {
    const { surface } = display;
    const art = albumArt(surface.width, 62);
    const icon = playIcon();
    for await (const { elapsed } of frameLoop({ fps: 30, signal })) {
      surface.clear();
      drawCompass(surface, 32, 32, 25 + 70 * Math.sin(elapsed / 2500));
      drawVolume(surface, 98, 36, 0.6 + 0.35 * Math.sin(elapsed / 900));

      const time = elapsed + FADE_LENGTH;
      const title = TITLES[Math.floor(time / TRACK_LENGTH) % TITLES.length];
      const intoTrack = time % TRACK_LENGTH;
      const opacity = Math.min(
        1,
        intoTrack / FADE_LENGTH,
        (TRACK_LENGTH - intoTrack) / FADE_LENGTH,
      );
      surface.draw(art, 0, 66);
      surface.draw(icon, 6, 72);
      surface.text(title, 34, 104, { font: fixed6x10, outline: 0, opacity });
      await display.flush();
    }
  },
);
