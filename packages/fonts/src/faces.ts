// An entry of its own, so that a program that uses none of these faces never reads them.
export * from './bundled/faces.generated.js';
