import { type Contour, extentOf, type Outline, type Point } from './outline.js';

/** A mark, such as a dot or an accent, starts above this part of an em. */
const LOWEST_MARK: number = 0.55;

/**
 * Keeps a clear row under the dot of an "i" and under accents. At small sizes the letter's top
 * rounds up and the mark rounds down, and an "i" would read as an "l". Lengths are pixels.
 */
export function liftMarks(fitted: Outline, designed: Outline, size: number): Outline {
  const isMark = designed.map(
    (contour: Contour): boolean => extentOf([contour], 'y')[0] > LOWEST_MARK * size,
  );
  const gapIn = (outline: Outline): number => {
    const [markBottom] = extentOf(
      outline.filter((_, index): boolean => isMark[index]),
      'y',
    );
    const [, letterTop] = extentOf(
      outline.filter((_, index): boolean => !isMark[index]),
      'y',
    );
    return markBottom - letterTop;
  };
  // A counter, as in "8", lies inside its letter and has no gap.
  const lift = gapIn(designed) > 0 ? Math.round(1 - gapIn(fitted)) : 0;
  if (!(lift > 0)) return fitted;
  return fitted.map(
    (contour: Contour, index: number): Contour =>
      isMark[index]
        ? contour.map((point: Point): Point => ({ ...point, y: point.y + lift }))
        : contour,
  );
}
