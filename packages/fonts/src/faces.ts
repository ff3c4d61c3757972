// An entry of its own, so that a program that uses none of these faces never reads them.
export { sans8 as clear7 } from './bundled/fonts.generated.js';
