import { invalid } from './support/checks.js';
import { Surface } from './surface.js';

export function checkSurface(name: string, value: unknown): Surface {
  if (value instanceof Surface) return value;
  throw invalid(name, 'a Surface', value);
}
