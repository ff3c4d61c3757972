// Runs the scan converter, as WebAssembly where that can be had, and blends what it gives.
import type { DrawTarget, Plane } from '../draw-target.js';
import { fromBase64 } from '../support/base64.js';
import { wantsPlainKernels } from '../support/kernel-choice.js';
import { type Blend, fillRun } from './blitter.js';
import { type Ink, lightOn } from './color.js';
import { blendQuads, scanLine, scanNextBand, scanRoundBox, scanShape } from './scan/index.js';
import * as layout from './scan/layout.js';
import { useMemory } from './scan/memory.js';
import { SCAN } from './scan.generated.js';

/** What ./scan/index.ts exports. */
interface ScanCode {
  readonly scanShape: typeof scanShape;
  readonly scanNextBand: typeof scanNextBand;
  readonly scanLine: typeof scanLine;
  readonly scanRoundBox: typeof scanRoundBox;
  readonly blendQuads: typeof blendQuads;
}

const PAGE_BYTES: number = 65536;
/** In numbers: the usual room for input, which holds some thousands of points, and the most kept. */
const USUAL_ROOM: number = 65536;
const MOST_KEPT_ROOM: number = 1024 * 1024;

let compiled: WebAssembly.Module | undefined;
let current: Scanner | undefined;

/** The scan converter on one block of memory. Only the newest may be used. */
export class Scanner {
  /** Whether plain JavaScript was asked for, as opposed to fallen back on. */
  readonly isPlainByChoice: boolean = wantsPlainKernels();
  readonly code: ScanCode;
  readonly words: Int32Array;
  readonly numbers: Float64Array;
  readonly #places: Int32Array;
  readonly #lights: Int32Array;

  constructor(room: number) {
    const pages = Math.ceil((8 * (layout.INPUT + room)) / PAGE_BYTES);
    const [buffer, code] = (this.isPlainByChoice ? undefined : withSimd(pages)) ?? plain(pages);
    // The exports of an instance are a slow kind of object.
    const { scanShape, scanNextBand, scanLine, scanRoundBox, blendQuads } = code;
    this.code = { scanShape, scanNextBand, scanLine, scanRoundBox, blendQuads };
    this.words = new Int32Array(buffer);
    this.numbers = new Float64Array(buffer);
    this.#places = this.words.subarray(layout.QUAD_PLACES);
    this.#lights = this.words.subarray(layout.QUAD_LIGHTS);
  }

  /** Says where and how the next shape is drawn. `modes` is a sum of those in ./scan/layout.ts. */
  setTarget(target: DrawTarget, blend: Blend, modes: number): void {
    const { words } = this;
    words[layout.SURFACE_WIDTH] = target.width;
    words[layout.SURFACE_HEIGHT] = target.height;
    words[layout.CLIP_LEFT] = target.clipLeft;
    words[layout.CLIP_TOP] = target.clipTop;
    words[layout.CLIP_RIGHT] = target.clipRight;
    words[layout.CLIP_BOTTOM] = target.clipBottom;
    words[layout.MODES] = blend === 'over' ? modes | layout.OPAQUE : modes;
  }

  /** Blends what was last scanned into each plane. */
  blit(target: DrawTarget, blend: Blend, ink: Ink, upperInk: Ink): void {
    const mode = blend === 'over' ? layout.OVER : blend === 'max' ? layout.MAX : layout.XOR;
    for (let plane: Plane = target; plane; plane = plane.next) {
      const light = lightOn(plane, ink);
      const upperLight = lightOn(plane, upperInk);
      this.#blitQuads(plane, light, upperLight, mode);
      if (this.words[layout.RUN_COUNT] > 0) this.#fillRuns(plane, light, upperLight);
    }
  }

  /** WebAssembly cannot reach a plane's memory, so the quads are lent to it and taken back. */
  #blitQuads({ pixels, words }: DrawTarget, light: number, upperLight: number, mode: number): void {
    const places = this.#places;
    const lights = this.#lights;
    const count = this.words[layout.QUAD_COUNT];
    // The last quads may hang over the end of the plane.
    let whole = count;
    for (; whole > 0 && places[whole - 1] + 4 > pixels.length; whole--) {
      for (let at = pixels.length - 1; at >= places[whole - 1]; at--) {
        lights[whole - 1] = (lights[whole - 1] << 8) | pixels[at];
      }
    }
    gather(words, places, lights, whole);
    this.code.blendQuads(light, upperLight, mode);
    scatter(words, places, lights, whole);
    for (let quad = whole; quad < count; quad++) {
      for (let at = places[quad]; at < pixels.length; at++) {
        pixels[at] = lights[quad] >> (8 * (at - places[quad]));
      }
    }
  }

  #fillRuns(plane: DrawTarget, light: number, upperLight: number): void {
    const { words } = this;
    const end = layout.RUNS + 3 * words[layout.RUN_COUNT];
    for (let run = layout.RUNS; run < end; run += 3) {
      fillRun(plane, words[run], words[run + 1], words[run + 2] === 0 ? light : upperLight);
    }
  }
}

// These two take four quads a turn, since the engine checks for interrupts at each.

function gather(words: DataView, places: Int32Array, lights: Int32Array, count: number): void {
  let quad = 0;
  for (; quad < count - 3; quad += 4) {
    lights[quad] = words.getInt32(places[quad], true);
    lights[quad | 1] = words.getInt32(places[quad | 1], true);
    lights[quad | 2] = words.getInt32(places[quad | 2], true);
    lights[quad | 3] = words.getInt32(places[quad | 3], true);
  }
  for (; quad < count; quad++) lights[quad] = words.getInt32(places[quad], true);
}

/** In order, as a quad that hangs over the end of its row holds the next row's old lights. */
function scatter(words: DataView, places: Int32Array, lights: Int32Array, count: number): void {
  let quad = 0;
  for (; quad < count - 3; quad += 4) {
    // A processor may hold a read back until it knows where all earlier writes go.
    const first = places[quad];
    const second = places[quad | 1];
    const third = places[quad | 2];
    const fourth = places[quad | 3];
    words.setInt32(first, lights[quad], true);
    words.setInt32(second, lights[quad | 1], true);
    words.setInt32(third, lights[quad | 2], true);
    words.setInt32(fourth, lights[quad | 3], true);
  }
  for (; quad < count; quad++) words.setInt32(places[quad], lights[quad], true);
}

/** The scanner, with room for at least so many numbers of input. If it is new, it is all zeros. */
export function scannerFor(room: number): Scanner {
  const has = current?.isPlainByChoice === wantsPlainKernels() ? current.numbers.length : 0;
  if (has < layout.INPUT + room) current = new Scanner(USUAL_ROOM + room);
  return current as Scanner;
}

/** Memory for one huge shape is not worth holding on to. Gives whether it was let go. */
export function releaseIfHuge(scanner: Scanner): boolean {
  if (scanner.numbers.length > MOST_KEPT_ROOM) current = undefined;
  return current === undefined;
}

function plain(pages: number): [ArrayBuffer, ScanCode] {
  const buffer = new ArrayBuffer(pages * PAGE_BYTES);
  useMemory(buffer);
  return [buffer, { scanShape, scanNextBand, scanLine, scanRoundBox, blendQuads }];
}

/** Undefined with no SIMD, or where a limit refuses the gigabytes of addresses that it reserves. */
function withSimd(pages: number): [ArrayBuffer, ScanCode] | undefined {
  try {
    compiled ??= new WebAssembly.Module(fromBase64(SCAN));
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const { exports } = new WebAssembly.Instance(compiled, { env: { memory } });
    return [memory.buffer, exports as unknown as ScanCode];
  } catch {
    return undefined;
  }
}
