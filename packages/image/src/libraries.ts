import { lazyLibrary } from '@oledkit/core/internal';

type Sharp = typeof import('sharp').default;
type PngLibrary = typeof import('pngjs');
type JpegLibrary = typeof import('jpeg-js');
type BmpLibrary = typeof import('bmp-ts');
type GifLibrary = typeof import('omggif');
type SvgLibrary = typeof import('@resvg/resvg-wasm');
type XmlLibrary = typeof import('sax');

/** Imports an optional library in a way that bundlers do not follow into its native code. */
function importUnbundled<Module>(name: string): Promise<Module> {
  return import(/* webpackIgnore: true */ /* @vite-ignore */ name);
}

/** Reads photos and renders SVG. It is native, and optional. */
export const loadSharp: () => Promise<Sharp> = /* @__PURE__ */ lazyLibrary(
  'sharp',
  'Reading a WebP, AVIF or TIFF picture, or a rare kind of JPEG,',
  async (name: string): Promise<Sharp> =>
    (await importUnbundled<typeof import('sharp')>(name)).default,
);

/** Reads a PNG where sharp is missing. */
export const loadPngLibrary: () => Promise<PngLibrary> = /* @__PURE__ */ lazyLibrary(
  'pngjs',
  'Reading a PNG picture without sharp',
  (): Promise<PngLibrary> => import('pngjs'),
);

/** Reads a JPEG where sharp is missing. */
export const loadJpegLibrary: () => Promise<JpegLibrary> = /* @__PURE__ */ lazyLibrary(
  'jpeg-js',
  'Reading a JPEG picture without sharp',
  async (): Promise<JpegLibrary> => (await import('jpeg-js')).default,
);

/** Reads a BMP where canvas is missing. */
export const loadBmpLibrary: () => Promise<BmpLibrary> = /* @__PURE__ */ lazyLibrary(
  'bmp-ts',
  'Reading a BMP picture without canvas',
  (): Promise<BmpLibrary> => import('bmp-ts'),
);

/** Writes a GIF. */
export const loadGifLibrary: () => Promise<GifLibrary> = /* @__PURE__ */ lazyLibrary(
  'omggif',
  'Writing a GIF',
  async (): Promise<GifLibrary> => (await import('omggif')).default,
);

/** Draws an SVG where sharp is missing. Its WebAssembly has no SIMD, which ARMv6 would refuse. */
export const loadSvgLibrary: () => Promise<SvgLibrary> = /* @__PURE__ */ lazyLibrary(
  '@resvg/resvg-wasm',
  'Reading an SVG picture without sharp',
  async (): Promise<SvgLibrary> => {
    const library = await import('@resvg/resvg-wasm');
    const { createRequire } = await import('node:module');
    const { readFile } = await import('node:fs/promises');
    // In a user's CommonJS bundle, import.meta is empty.
    const path = createRequire(import.meta.url ?? __filename).resolve(
      '@resvg/resvg-wasm/index_bg.wasm',
    );
    await library.initWasm(await readFile(path)).catch((error: Error): void => {
      // The program may use resvg too.
      if (!error.message.startsWith('Already initialized')) throw error;
    });
    return library;
  },
);

/** Finds the root element of an SVG. */
export const loadXmlLibrary: () => Promise<XmlLibrary> = /* @__PURE__ */ lazyLibrary(
  'sax',
  'Reading an SVG picture',
  async (): Promise<XmlLibrary> => (await import('sax')).default,
);

/** Draws for `openCanvas`, and reads BMP and ICO. It is native, and optional. */
export const loadCanvasLibrary: () => Promise<typeof import('@napi-rs/canvas')> = lazyLibrary(
  '@napi-rs/canvas',
  'Drawing on a canvas, or reading an ICO or a rare kind of BMP,',
  importUnbundled<typeof import('@napi-rs/canvas')>,
);

/** Whether an optional library loads on this board. */
export function isAvailable(load: () => Promise<unknown>): Promise<boolean> {
  return load().then(Boolean, (): boolean => false);
}
