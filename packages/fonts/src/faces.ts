// An entry of its own, so that a program that uses none of these faces never reads them.
export type { Face } from './bitmap/packed-face.js';
export * from './bundled/faces.generated.js';
