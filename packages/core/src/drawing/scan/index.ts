// The scan converter as plain functions, which is all that WebAssembly can export. There, an object
// or an array that one of them takes or gives is its address.
import { Converter } from './converter.js';
import type { i32, Numbers, Words } from './primitives.js';

export function newConverter(room: i32): Converter {
  return new Converter(room);
}

export function commandsOf(converter: Converter): Numbers {
  return converter.commands;
}

export function edgesOf(converter: Converter): Words {
  return converter.cells.edges;
}

export function spansOf(converter: Converter): Words {
  return converter.cells.spans;
}

/** The arguments after `commandsEnd` are the fields of `Settings`. */
export function scan(
  converter: Converter,
  commandsEnd: i32,
  modes: i32,
  width: i32,
  height: i32,
  clipLeft: i32,
  clipTop: i32,
  clipRight: i32,
  clipBottom: i32,
  start: i32,
  stepX: i32,
  stepY: i32,
): i32 {
  const settings = converter.settings;
  settings.modes = modes;
  settings.width = width;
  settings.height = height;
  settings.clipLeft = clipLeft;
  settings.clipTop = clipTop;
  settings.clipRight = clipRight;
  settings.clipBottom = clipBottom;
  settings.start = start;
  settings.stepX = stepX;
  settings.stepY = stepY;
  return converter.scan(commandsEnd);
}

export function scanNextBand(converter: Converter): i32 {
  return converter.scanNextBand();
}
