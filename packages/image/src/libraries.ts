import { lazyLibrary } from '@oledkit/core/internal';

type Sharp = typeof import('sharp').default;
type PngLibrary = typeof import('pngjs');
type XmlLibrary = typeof import('sax');

/** Reads photos and renders SVG. It is native, and optional. */
export const loadSharp: () => Promise<Sharp> = /* @__PURE__ */ lazyLibrary(
  'sharp',
  'Reading a JPEG, WebP, AVIF, TIFF, GIF or SVG picture',
  async (): Promise<Sharp> => (await import('sharp')).default,
);

/** Reads a PNG where sharp is missing. */
export const loadPngLibrary: () => Promise<PngLibrary> = /* @__PURE__ */ lazyLibrary(
  'pngjs',
  'Reading a PNG picture without sharp',
  (): Promise<PngLibrary> => import('pngjs'),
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
  'Drawing on a canvas, or reading a BMP or ICO picture,',
  () => import('@napi-rs/canvas'),
);
