// A music player's screen. The knob sets the volume; in the preview, so do the arrow keys.
import { openEncoder } from 'oledkit';
import { bar, barChart, column, icon, marquee, notice, row, run, stack, text } from 'oledkit/ui';
import { runExample } from './support.js';

const song = { title: 'Clair de lune, from Suite bergamasque', artist: 'Debussy', seconds: 302 };
let volume = 6;

function nowPlaying({ time }: { time: number }) {
  const played = (107 + time / 1000) % song.seconds;
  const clock = new Date(1000 * played).toISOString().slice(15, 19);
  const band = (_: unknown, index: number) => Math.sin(index + time / 300) ** 2 * 0.93 ** index;
  const player = column([
    marquee(song.title, { size: 'title' }),
    marquee(song.artist, { size: 'small', color: 'muted' }),
    barChart(Array.from({ length: 16 }, band), { optional: true }),
    row([icon('media-play'), text(clock, { size: 'small' }), bar(played / song.seconds)]),
  ]);
  const level = row([icon('volume', { level: volume / 10 }), bar(volume / 10)]);
  return stack([player, notice(level, { when: volume })]);
}

function onInput({ type }: { type: string }): void {
  volume = Math.max(0, Math.min(10, volume + ({ next: 1, previous: -1 }[type] ?? 0)));
}

await runExample('ssd1306-128x64', async (display, signal) => {
  const inputs = [await openEncoder({ display, a: 17, b: 27 })];
  await run(display, nowPlaying, { inputs, onInput, interval: 50, signal, close: 'lit' });
});
