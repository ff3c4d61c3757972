import { openDisplay, type PanelName } from '@oledkit/backends';
import type { Color, Style } from '@oledkit/core';
import { fixed5x7 } from '@oledkit/fonts';

type Four = readonly [number, number, number, number];

/** The dashboard frame as data, so that every library under test draws the same one. */
export interface Dashboard {
  /** The four lines of 21 characters for each of ten frames, which differ in one digit. */
  readonly texts: readonly (readonly string[])[];
  readonly textLeft: number;
  readonly textTop: number;
  readonly lineHeight: number;
  /** Left, top, width and height. */
  readonly bar: Four;
  /** Each from x, y to x, y. */
  readonly lines: readonly Four[];
  /** The centre's x and y, and the radius. */
  readonly circle: readonly [number, number, number];
}

export const DASHBOARD: Dashboard = {
  texts: Array.from({ length: 10 }, (_: unknown, digit: number): string[] => [
    `CPU 4${digit}% TEMP 51.2C OK`,
    'MEM 1843/3792 MB used',
    'NET 12.4 kB/s up 3.1k',
    'UP 14d 06:21 load 0.4',
  ]),
  textLeft: 2,
  textTop: 2,
  lineHeight: 8,
  bar: [4, 36, 76, 6],
  lines: Array.from({ length: 10 }, (_: unknown, index: number): Four => {
    const heightAt = (point: number): number => 46 + ((point * 7) % 13);
    return [4 + index * 8, heightAt(index), 12 + index * 8, heightAt(index + 1)];
  }),
  circle: [108, 48, 12],
};

/** The colour of each part of the dashboard. */
export type DashboardColors = Readonly<
  Record<'text' | 'border' | 'bar' | 'lines' | 'circle', Color>
>;

/** Gives a function that draws the next frame and flushes it to a transport that does nothing. */
export async function openDashboard(
  panel: PanelName,
  colors?: DashboardColors,
): Promise<() => Promise<unknown>> {
  const display = await openDisplay({ panel, transport: { write(): void {} } });
  const { surface } = display;
  const { texts, textLeft, textTop, lineHeight, bar, lines, circle } = DASHBOARD;
  const [border, lineStyle, circleStyle] = [colors?.border, colors?.lines, colors?.circle].map(
    (stroke?: Color): Style<Color> | undefined => (stroke === undefined ? undefined : { stroke }),
  );
  let frame = 0;
  return (): Promise<unknown> => {
    surface.clear();
    const text = texts[frame++ % texts.length];
    for (let row = 0; row < text.length; row++) {
      surface.text(text[row], textLeft, textTop + row * lineHeight, {
        font: fixed5x7,
        fill: colors?.text,
      });
    }
    surface.rect(0, 0, surface.width, surface.height, border);
    surface.rect(bar[0], bar[1], bar[2], bar[3], { fill: colors?.bar ?? 255 });
    for (const line of lines) surface.line(line[0], line[1], line[2], line[3], lineStyle);
    surface.circle(circle[0], circle[1], circle[2], circleStyle);
    return display.flush();
  };
}
