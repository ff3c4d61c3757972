import { lazyLibrary } from '@oledkit/core/internal';

type Sharp = typeof import('sharp').default;
type CanvasLibrary = typeof import('@napi-rs/canvas');

export const loadSharp: () => Promise<Sharp> = lazyLibrary(
  'sharp',
  'Reading a PNG, JPEG, WebP, AVIF, TIFF, GIF or SVG picture',
  async (): Promise<Sharp> => (await import('sharp')).default,
);

export const loadCanvasLibrary: () => Promise<CanvasLibrary> = lazyLibrary(
  '@napi-rs/canvas',
  'Drawing on a canvas, or reading a BMP or ICO picture,',
  (): Promise<CanvasLibrary> => import('@napi-rs/canvas'),
);
