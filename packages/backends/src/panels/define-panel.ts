import { checkFlag } from '@oledkit/core/internal';
import { controlOf } from '../controllers/commands.js';
import { checkKeys } from '../option-keys.js';
import type { PanelName } from './catalog.js';
import { checkPanel } from './check-panel.js';
import { getPanel } from './get-panel.js';
import type { Panel } from './panel.js';

/** The panel to start from, and the fields that differ. One that is undefined stays as it was. */
export interface PanelOptions extends Partial<Panel> {
  /** A name, a part number or a panel. */
  readonly extends: PanelName | Panel;
  /**
   * 1-bit chips: writes a page at a time, as the SH1106 and CH1116 need, which are sold under other
   * names. It costs a few bytes a page, and `startScroll`. Default false.
   */
  readonly pageAddressing?: boolean;
}

const KNOWN: readonly (keyof PanelOptions)[] = [
  'extends',
  'pageAddressing',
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
  'rowOffset',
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
  const { extends: parent, pageAddressing = false, ...fields } = options;
  const base = getPanel(parent);
  const given = Object.entries(fields).filter(([, value]): boolean => value !== undefined);
  const panel: Panel = { ...base, ...Object.fromEntries(given) };
  const isOtherGlass =
    panel.width !== base.width ||
    panel.height !== base.height ||
    panel.controller !== base.controller;
  // The old wiring says nothing of this glass, so the emulator takes the set-up's word for it.
  const isRewired = isOtherGlass && !options.chips && base.chips.length === 1;
  const chips = isRewired
    ? [{ x: 0, width: panel.width, setup: base.chips[0].setup }]
    : panel.chips;
  const checked = checkPanel({ ...panel, chips });
  return checkFlag('pageAddressing', pageAddressing) ? withPageAddressing(checked) : checked;
}

function withPageAddressing(panel: Panel): Panel {
  const { controller } = panel;
  if (controller.addressing === 'pointer') return panel;
  const pageMode = controlOf(panel, 'pageMode', 'has no page addressing. Leave it out.');
  return { ...panel, controller: { ...controller, ...pageMode(controller) } };
}
