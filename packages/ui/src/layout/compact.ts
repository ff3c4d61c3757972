// A larger panel has larger fonts, and would show fewer letters of a crowded row than a smaller one.
// So rows of text and tables can fall back on the fonts of smaller panels.
import { type Theme, themeFor } from '../screen/theme.js';
import type { Stage } from '../screen/view.js';

const SMALLER_PANELS = [
  { width: 128, height: 64 },
  { width: 64, height: 32 },
] as const;
const FIELDS = ['smallFont', 'bodyFont', 'titleFont', 'largeFont', 'iconSize', 'gap'] as const;

const ladders: WeakMap<Theme, WeakMap<Stage, readonly Theme[]>> = new WeakMap();

function ladderOf(theme: Theme, { surface, depth }: Stage): Theme[] {
  const usual = themeFor(surface, depth, undefined);
  const ladder = [theme];
  // What the program has chosen stays, and so does a theme that is already compact.
  if (theme.bodyFont !== usual.bodyFont) return ladder;
  const fields = FIELDS.filter((field): boolean => theme[field] === usual[field]);
  const smallPrint = { ...usual, bodyFont: usual.smallFont, gap: Math.min(usual.gap, 3) };
  for (const smaller of [
    smallPrint,
    ...SMALLER_PANELS.map((panel) => themeFor(panel, depth, undefined)),
  ]) {
    if (smaller.bodyFont.lineHeight >= ladder[ladder.length - 1].bodyFont.lineHeight) continue;
    ladder.push({
      ...theme,
      ...Object.fromEntries(fields.map((field) => [field, smaller[field]])),
    });
  }
  return ladder;
}

/** The theme itself, and then its compact forms, each smaller than the one before. */
export function compactThemes(theme: Theme, stage: Stage): readonly Theme[] {
  const byStage = ladders.get(theme) ?? new WeakMap<Stage, readonly Theme[]>();
  const ladder = byStage.get(stage) ?? ladderOf(theme, stage);
  ladders.set(theme, byStage.set(stage, ladder));
  return ladder;
}
