import { type Color, OledError, type Region, Surface } from '@oledkit/core';
import { nearestName, quote } from '@oledkit/core/internal';
import { centered } from '../screen/boxes.js';
import type { Painter } from '../screen/painter.js';
import type { Rule } from '../screen/rules.js';
import { fillRuns, type Runs, runsOf } from '../screen/runs.js';
import { ICONS, type IconName } from './icons.generated.js';

export type { IconName };

/** An icon, or one level of it. */
interface Shape {
  /** In hexadecimal, or "-" where the outline serves at 8 pixels too. */
  readonly pixelArt: string;
  readonly x: number;
  readonly y: number;
  readonly path: string;
}

/** The side of the grid that the outlines are drawn on. */
const GRID: number = 8;
/** Up to this side an icon is crisp on every panel, as the text beside it is. */
const LARGEST_CRISP: number = 16;
/** A little under half, so that a line on the edge between two pixels does not vanish. */
const LEAST_COVERAGE: number = 120;
const MOST_KEPT_SIZES: number = 4;

/** Icons, each with the other words that people try for it. */
const SYNONYMS: string = `thermometer: temperature temp heat, cog: settings gear config,
  bell: alarm notification, clock: time, magnifying-glass: search find, reload: refresh restart sync,
  hard-drive: disk storage hdd ssd, memory: ram, cpu: processor chip, droplet: water drop,
  lightbulb: light lamp bulb, bolt: lightning energy electricity, warning: alert error danger,
  x: close cancel cross, check: ok tick done yes, trash: bin remove, pencil: edit, person: user,
  envelope-closed: mail email message, musical-note: music song, volume: speaker sound,
  volume-off: mute, home: house, dashboard: gauge speed pressure, power-standby: shutdown,
  arrow-top: up, arrow-bottom: down, arrow-left: back, question-mark: help, storm: thunder,`;

let shapesByName: Map<string, Shape[]> | undefined;
const keptRuns: WeakMap<Shape, Map<number, Runs>> = new WeakMap();

/** Each icon's levels, lowest first. Most have one. */
export function allIcons(): ReadonlyMap<string, readonly Shape[]> {
  if (shapesByName) return shapesByName;
  shapesByName = new Map();
  for (const [, name, pixelArt, x, y, path] of ICONS.matchAll(
    /^([\w-]+)\S* (\S+) (\S+) (\S+) (.+)/gm,
  )) {
    const shape = { pixelArt, x: Number(x), y: Number(y), path };
    shapesByName.set(name, [...(shapesByName.get(name) ?? []), shape]);
  }
  return shapesByName;
}

function checkIconName(_: string, name: IconName): IconName {
  if (allIcons().has(name)) return name;
  const names = [...allIcons().keys()];
  const word = String(name).toLowerCase();
  const nearest =
    SYNONYMS.match(new RegExp(`(\\S+):[^:]* ${word.replace(/\W/g, '')}[ ,]`))?.[1] ??
    names.find((one: string) => one.split('-').includes(word)) ??
    nearestName(word, names);
  const advice = nearest ? `Did you mean "${nearest}"?` : 'docs/views.md shows them all.';
  throw new OledError('INVALID_ARGUMENT', `There is no icon named ${quote(name)}. ${advice}`);
}

export const ICON_NAME: Rule = { type: 'icon', check: checkIconName };

function drawShape(surface: Surface, shape: Shape, box: Region, fill: Color): void {
  const scale = box.width / GRID;
  const style = { fill, scale, antialias: true };
  surface.path(shape.path, box.x + scale * shape.x, box.y + scale * shape.y, style);
}

function rasterise(shape: Shape, side: number): Runs {
  if (side === GRID && shape.pixelArt !== '-') {
    const rowAt = (y: number): number =>
      Number.parseInt(shape.pixelArt.slice(2 * y, 2 * y + 2), 16);
    return runsOf(side, (x: number, y: number): boolean => (rowAt(y) & (0x80 >> x)) !== 0);
  }
  const coverage = new Surface(side, side);
  drawShape(coverage, shape, { x: 0, y: 0, width: side, height: side }, 255);
  return runsOf(side, (x: number, y: number) => coverage.pixels[y * side + x] >= LEAST_COVERAGE);
}

function runsAt(shape: Shape, side: number): Runs {
  const bySide = keptRuns.get(shape) ?? new Map<number, Runs>();
  let runs = bySide.get(side);
  if (runs === undefined) {
    runs = rasterise(shape, side);
    if (bySide.size === MOST_KEPT_SIZES) bySide.clear();
    keptRuns.set(shape, bySide.set(side, runs));
  }
  return runs;
}

/**
 * An icon in the middle of a box. In a box that is too small it takes the next size that is sharp.
 * `level` runs from 0 to 1.
 */
export function drawIcon(
  painter: Painter,
  box: Region,
  name: IconName,
  size: number,
  fill: Color,
  level: number = 1,
): void {
  const shapes = allIcons().get(name) as readonly Shape[];
  // Only a level of 0 is empty.
  const shape =
    shapes[
      level > 0
        ? Math.max(Math.round(level * (shapes.length - 1)), Math.sign(shapes.length - 1))
        : 0
    ];
  const room = Math.min(box.width, box.height);
  const side = size <= room ? size : Math.min(size, Math.max(GRID, room - (room % GRID)));
  const place = centered(box, side, side);
  if (side <= LARGEST_CRISP || painter.depth === 'mono') {
    fillRuns(painter, runsAt(shape, side), place.x, place.y, 1, fill);
  } else painter.smoothly(place, (): void => drawShape(painter.surface, shape, place, fill));
}
