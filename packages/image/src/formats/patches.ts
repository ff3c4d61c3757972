import { checkMemory } from './memory.js';
import {
  checkSize,
  type Picture,
  type PictureFrame,
  type Raster,
  rasterOf,
  type Size,
  stillPicture,
} from './picture.js';

/** One stored frame of an animation: a rectangle to paint over the frames before it. */
export interface Patch extends Size {
  readonly left: number;
  readonly top: number;
  /** Milliseconds, as stored. */
  readonly delay: number;
  /** Whether what lies under it shows through its transparent pixels. */
  readonly blends: boolean;
  /** What becomes of the rectangle once the frame has been shown. */
  readonly disposal: 'keep' | 'clear' | 'restore';
  /** Decodes the rectangle. */
  decode(): Promise<Raster>;
}

/** An animation taken apart, but not yet decoded. */
export interface PatchedAnimation extends Size {
  readonly loops: number;
  readonly patches: readonly Patch[];
}

/** Browsers show a frame of 10 ms or less for 100 ms, and files are made to look right in them. */
const LONGEST_IGNORED_DELAY: number = 10;
const STAND_IN_DELAY: number = 100;
/** The screen and one patch, both as RGBA. */
const BYTES_A_PIXEL: number = 8;

/**
 * Paints the patches one by one, which takes one frame of memory and linear time. sharp would
 * decode either every frame at once, or each one by starting again from the first.
 */
export function openPatches(animation: PatchedAnimation, name: string): Picture {
  checkSize(animation, name);
  // An empty patch paints nothing.
  for (const patch of animation.patches) if (patch.width * patch.height > 0) checkSize(patch, name);
  const { width, height, loops, patches } = animation;
  const [first] = patches;
  const isStill = patches.length === 1;
  const fillsScreen =
    first.width === width && first.height === height && first.left + first.top === 0;
  if (isStill && fillsScreen) return stillPicture(animation, first.decode);
  const decodedPixels = patches.reduce(
    (most: number, patch: Patch): number => Math.max(most, patch.width * patch.height),
    width * height,
  );
  return {
    width,
    height,
    loops: isStill ? 1 : loops,
    decodedPixels,
    frameCount: patches.length,
    async *frames(): AsyncIterable<PictureFrame> {
      checkMemory(BYTES_A_PIXEL * decodedPixels, name);
      const screen = new Uint8Array(width * height * 4);
      for (const patch of patches) {
        const before = patch.disposal === 'restore' ? screen.slice() : undefined;
        const rgba = (await patch.decode()).rows(0, patch.height);
        forEachRow(animation, patch, (start: number, end: number, y: number): void => {
          const row = rgba.subarray(y * patch.width * 4).subarray(0, end - start);
          if (patch.blends) blendRow(screen.subarray(start, end), row);
          else screen.set(row, start);
        });
        const delay = patch.delay > LONGEST_IGNORED_DELAY ? patch.delay : STAND_IN_DELAY;
        yield { raster: rasterOf(animation, screen), delay: isStill ? 0 : delay };
        if (before) screen.set(before);
        if (patch.disposal === 'clear') {
          forEachRow(animation, patch, (start: number, end: number): unknown =>
            screen.fill(0, start, end),
          );
        }
      }
    },
  };
}

/** Visits the screen's bytes under each row of a patch, which may hang over the edge. */
function forEachRow(
  screen: Size,
  patch: Patch,
  visit: (start: number, end: number, y: number) => void,
): void {
  const width = Math.min(patch.width, screen.width - patch.left);
  const height = width > 0 ? Math.min(patch.height, screen.height - patch.top) : 0;
  for (let y = 0; y < height; y++) {
    const start = ((patch.top + y) * screen.width + patch.left) * 4;
    visit(start, start + width * 4, y);
  }
}

/** Source over, with straight alpha, on encoded values as browsers and libwebp do it. */
function blendRow(under: Uint8Array, over: Uint8Array | Uint8ClampedArray): void {
  for (let pixel = 0; pixel < over.length; pixel += 4) {
    const overAlpha = over[pixel + 3];
    if (overAlpha === 0) continue;
    const underAlpha = under[pixel + 3] * (1 - overAlpha / 255);
    const overShare = overAlpha / (overAlpha + underAlpha);
    for (let index = pixel; index < pixel + 3; index++) {
      under[index] += (over[index] - under[index]) * overShare + 0.5;
    }
    under[pixel + 3] = overAlpha + underAlpha + 0.5;
  }
}
