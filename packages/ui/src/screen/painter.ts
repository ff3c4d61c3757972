import { type Color, type Region, Surface } from '@oledkit/core';
import { type Depth, drawOnLevels } from './levels.js';
import type { Theme } from './theme.js';

/** Whether there is no shade between the foreground and the background. */
export function isTwoTone(theme: Theme): boolean {
  return theme.faint === theme.muted;
}

/** A surface with a theme, and ways to draw on it that stay on the panel's levels. */
export class Painter {
  readonly surface: Surface;
  readonly depth: Depth;
  /** That of the view which is being drawn. */
  theme: Theme;
  #dotted: { faint: Color; background: Color; row: Surface } | undefined;

  constructor(surface: Surface, depth: Depth, theme: Theme) {
    this.surface = surface;
    this.depth = depth;
    this.theme = theme;
  }

  fill(x: number, y: number, width: number, height: number, fill: Color): void {
    this.surface.rect(x, y, width, height, { fill });
  }

  /** With crisp corners. */
  fillRounded(box: Region, fill: Color, radius: number = this.theme.radius): void {
    this.surface.rect(box.x, box.y, box.width, box.height, { fill, radius, antialias: false });
  }

  outline(box: Region, stroke: Color, radius: number = this.theme.radius): void {
    this.surface.rect(box.x, box.y, box.width, box.height, { stroke, radius, antialias: false });
  }

  /** A faint line, one pixel wide or high. With two tones it is dotted. */
  rule({ x, y, width, height }: Region): void {
    const { faint } = this.theme;
    if (!isTwoTone(this.theme)) this.fill(x, y, width, height, faint);
    else if (width > 1)
      this.surface.draw(this.#dots(), x, y, { region: { x: 0, y: 0, width, height } });
    else for (let at = 0; at < height; at += 2) this.surface.setPixel(x, y + at, faint);
  }

  /** A dotted row as wide as the surface. Copying it costs far less than setting its pixels. */
  #dots(): Surface {
    const { faint, background } = this.theme;
    if (this.#dotted?.faint !== faint || this.#dotted.background !== background) {
      const row = new Surface(this.surface.width, 1, { color: this.surface.color });
      row.clear(background);
      for (let x = 0; x < row.width; x += 2) row.setPixel(x, 0, faint);
      this.#dotted = { faint, background, row };
    }
    return this.#dotted.row;
  }

  /** For curves: tells `draw` whether to antialias, and keeps the result on the panel's levels. */
  smoothly(box: Region, draw: (antialias: boolean) => void): void {
    if (this.depth === 'mono') draw(false);
    else drawOnLevels(this.surface, this.depth, box, (): void => draw(true));
  }
}
