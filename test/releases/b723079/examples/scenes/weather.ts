// A weather station's screen, laid out for each size of panel.
import {
  type Font,
  fixed4x6,
  fixed6x13,
  fixed10x20,
  type Points,
  type Surface,
  sans8,
  sans10,
  sans12,
} from 'oledkit';
import { landscape } from './landscape.js';

const DROP: string = 'M4 0C6 3 8 5 8 7A4 4 0 0 1 0 7C0 5 2 3 4 0z';
const HOURLY: readonly number[] = [3, 2, 1, 1, 2, 4, 6, 8, 9, 10, 9, 8, 6];

function picture(surface: Surface, x: number, y: number, width: number, height: number): void {
  surface.draw(landscape(width, height), x, y);
  surface.rect(x, y, width, height, { stroke: surface.antialias ? 85 : 255 });
}

function chart(surface: Surface, x: number, y: number, width: number, height: number): void {
  const points: Points = HOURLY.map((value: number, hour: number): [number, number] => [
    x + Math.round((hour * (width - 1)) / (HOURLY.length - 1)),
    y + Math.round((height - 1) * (1 - value / 10)),
  ]);
  const floor = y + height - 1;
  if (surface.antialias)
    surface.polygon([...points, [x + width - 1, floor], [x, floor]], { fill: 17 });
  surface.line(x, floor, x + width - 1, floor, { dash: [1, 2] });
  surface.polyline(points, { strokeWidth: width > 100 ? 2 : 1, join: 'round' });
  surface.circle(...points[9], width > 100 ? 3 : 2, { fill: 255 });
}

function humidity(surface: Surface, x: number, y: number, font: Font): void {
  surface.path(DROP, x, y, { fill: 255 });
  surface.text('64 %', x + 11, y, { font, height: 12, verticalAlign: 'middle' });
}

function tiny(surface: Surface): void {
  picture(surface, 0, 0, 64, 27);
  surface.text('21.5 °C', 0, 28, { font: fixed6x13, width: 64, align: 'center' });
  surface.rect(0, 42, 44, 6, { radius: 2 });
  surface.rect(2, 44, 26, 2, { fill: 255 });
  surface.text('64%', 50, 42, { font: fixed4x6 });
}

function strip(surface: Surface): void {
  picture(surface, 0, 0, 48, 32);
  surface.text('21.5°C', 53, -2, { font: fixed10x20 });
  humidity(surface, 54, 20, sans8);
  chart(surface, 92, 19, 36, 13);
}

function medium(surface: Surface): void {
  picture(surface, 0, 0, 60, 64);
  surface.text('Garden', 66, -2, { font: sans10 });
  surface.text('21.5°C', 66, 11, { font: fixed10x20 });
  humidity(surface, 67, 32, sans10);
  chart(surface, 66, 46, 62, 18);
}

function large(surface: Surface): void {
  picture(surface, 0, 0, 150, 132);
  surface.text('Garden', 162, 0, { font: sans12 });
  surface.text('Sat 07:45', 162, 0, { font: sans12, width: 156, align: 'right', fill: 102 });
  surface.text('21.5°', 160, 18, { font: fixed10x20, scale: 2 });
  humidity(surface, 163, 62, sans12);
  surface.text('1013 hPa', 210, 60, { font: sans12, fill: 136 });
  surface.arc(292, 47, 24, 135, 405, { stroke: 34, strokeWidth: 5, cap: 'round' });
  surface.arc(292, 47, 24, 135, 250, { strokeWidth: 5, cap: 'round' });
  surface.text('UV 3', 268, 40, { font: sans10, width: 49, align: 'center' });
  chart(surface, 162, 86, 156, 46);
}

export function drawWeather(surface: Surface): void {
  if (surface.width >= 320) large(surface);
  else if (surface.width < 128) tiny(surface);
  else if (surface.height < 64) strip(surface);
  else medium(surface);
}
