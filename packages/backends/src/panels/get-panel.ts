import { OledError } from '@oledkit/core';
import { editDistance, invalid, quote } from '@oledkit/core/internal';
import { listPanels, type PanelName, panelsOn } from './catalog.js';
import { checkPanel } from './check-panel.js';
import type { Panel } from './panel.js';

const SUGGESTIONS: number = 3;
/** Comparing is quadratic, and no name is this long. */
const LONGEST_COMPARED: number = 40;

/** Finds a built-in panel by name, part number or board, in any letter case. A `Panel` is checked. */
export function getPanel(panel: PanelName | Panel): Panel {
  if (typeof panel === 'object' && panel !== null) return checkPanel(panel);
  if (typeof panel !== 'string') throw invalid('panel', 'a name such as "ssd1306-128x64"', panel);
  const wanted = plainName(panel);
  const isWanted = (known: Panel): boolean => namesOf(known).includes(wanted);
  const found = panelsOn(wanted.split('-')[0]).find(isWanted) ?? listPanels().find(isWanted);
  if (found) return found;
  throw new OledError(
    'UNKNOWN_PANEL',
    `No panel is called ${quote(panel)}. The nearest are ${nearestNames(wanted).join(', ')}. ` +
      '"oledkit panels" lists them all.',
  );
}

/** So that "Adafruit 4650" is `adafruit-4650`. */
function plainName(name: string): string {
  return name.trim().toLowerCase().replace(/[ _]/g, '-');
}

function namesOf({ name, partNumbers }: Panel): string[] {
  return [name, ...partNumbers].map(plainName);
}

function nearestNames(wanted: string): string[] {
  const text = wanted.slice(0, LONGEST_COMPARED);
  // A part of a name, such as the chip alone, is as near as can be.
  const distanceTo = (name: string): number => (name.includes(text) ? 0 : editDistance(text, name));
  return listPanels()
    .map((panel: Panel): [string, number] => [
      panel.name,
      Math.min(...namesOf(panel).map(distanceTo)),
    ])
    .sort((one: [string, number], other: [string, number]): number => one[1] - other[1])
    .slice(0, SUGGESTIONS)
    .map(([name]: [string, number]): string => name);
}
