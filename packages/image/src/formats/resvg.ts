// Draws an SVG where sharp is missing. resvg runs as WebAssembly, so it can open no file or URL.
import { readFile } from 'node:fs/promises';
import { loadSvgLibrary } from '../libraries.js';
import { checkMemory } from './memory.js';
import { decodingError, type Raster, rasterOf, type Size, unsupported } from './picture.js';
import { hasText, type SvgDocument, writeSvg } from './svg-root.js';

type Renderer = InstanceType<Awaited<ReturnType<typeof loadSvgLibrary>>['Resvg']>;

/** The pixels are held in WebAssembly's memory, copied once there, and copied out. */
const BYTES_A_PIXEL: number = 12;
/** Where Debian, Alpine, macOS and Windows keep a sans-serif font. All text is set in it. */
const FONT_FILES: readonly string[] = [
  '/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf',
  '/usr/share/fonts/truetype/liberation/LiberationSans-Regular.ttf',
  '/usr/share/fonts/dejavu/DejaVuSans.ttf',
  '/System/Library/Fonts/Supplemental/Arial.ttf',
  'C:\\Windows\\Fonts\\arial.ttf',
];

/** The size of a document whose root element states none: the box around what it draws. */
export function measureWithResvg(document: SvgDocument, name: string): Promise<Size> {
  return withRenderer(document, name, (renderer: Renderer): Size => {
    const box = renderer.getBBox();
    return { width: box ? box.x + box.width : 0, height: box ? box.y + box.height : 0 };
  });
}

/** Draws a document at the size that its root element states, which is `size`. */
export function drawWithResvg(document: SvgDocument, size: Size, name: string): Promise<Raster> {
  checkMemory(BYTES_A_PIXEL * size.width * size.height, name);
  return withRenderer(document, name, (renderer: Renderer): Raster => {
    const image = renderer.render();
    const raster = rasterOf(image, withStraightAlpha(image.pixels));
    image.free();
    return raster;
  });
}

async function withRenderer<Result>(
  document: SvgDocument,
  name: string,
  work: (renderer: Renderer) => Result,
): Promise<Result> {
  const { Resvg } = await loadSvgLibrary();
  const fontBuffers = hasText(document.after) ? [await readFont(name)] : [];
  // Browsers and sharp do without the namespace, but resvg demands it.
  const attributes = { xmlns: 'http://www.w3.org/2000/svg', ...document.attributes };
  let renderer: Renderer | undefined;
  try {
    renderer = new Resvg(writeSvg({ ...document, attributes }), { dpi: 96, font: { fontBuffers } });
    return work(renderer);
  } catch (cause) {
    // After a trap the renderer is still in use, and freeing it would throw.
    if (cause instanceof WebAssembly.RuntimeError) renderer = undefined;
    throw decodingError(name, cause);
  } finally {
    renderer?.free();
  }
}

async function readFont(name: string): Promise<Uint8Array> {
  for (const path of FONT_FILES) {
    const font = await readFile(path).catch((): undefined => undefined);
    if (font) return font;
  }
  throw unsupported(
    name,
    'it has text, and no font was found. Convert the text to paths, or install fonts-dejavu-core',
  );
}

/** resvg multiplies each colour by its alpha. This undoes that, in place. */
function withStraightAlpha(rgba: Uint8Array): Uint8Array {
  for (let pixel = 0; pixel < rgba.length; pixel += 4) {
    const alpha = rgba[pixel + 3];
    if (alpha === 0 || alpha === 255) continue;
    for (let index = pixel; index < pixel + 3; index++) {
      rgba[index] = Math.round((255 * rgba[index]) / alpha);
    }
  }
  return rgba;
}
