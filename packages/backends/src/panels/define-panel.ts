import { checkKeys } from '../option-keys.js';
import type { PanelName } from './catalog.js';
import { checkPanel } from './check-panel.js';
import { getPanel } from './get-panel.js';
import type { Panel } from './panel.js';

/** The panel to start from, and the fields that differ. One that is undefined stays as it was. */
export interface PanelOptions extends Partial<Panel> {
  /** A name, a part number or a panel. */
  readonly extends: PanelName | Panel;
}

const KNOWN: readonly (keyof PanelOptions)[] = [
  'extends',
  'name',
  'description',
  'partNumbers',
  'controller',
  'width',
  'height',
  'levels',
  'color',
  'swapRedBlue',
  'chips',
  'columnOffset',
  'comPins',
  'nibbleOrder',
  'mirrorX',
  'mirrorY',
  'setup',
  'supply',
  'buses',
  'maxSpiSpeed',
  'look',
  'power',
  'brightnessPresets',
  'evidence',
];

/** Describes glass that differs from a known panel. An `Emulator` of it is wired to match. */
export function definePanel(options: PanelOptions): Panel {
  checkKeys('definePanel', options, KNOWN);
  const { extends: parent, ...fields } = options;
  const base = getPanel(parent);
  const given = Object.entries(fields).filter(([, value]): boolean => value !== undefined);
  const panel: Panel = { ...base, ...Object.fromEntries(given) };
  const isOtherGlass =
    panel.width !== base.width ||
    panel.height !== base.height ||
    panel.controller !== base.controller;
  if (!isOtherGlass || options.chips || base.chips.length > 1) return checkPanel(panel);
  // The old wiring says nothing of this glass, so the emulator takes the set-up's word for it.
  return checkPanel({
    ...panel,
    chips: [{ x: 0, width: panel.width, setup: base.chips[0].setup }],
  });
}
