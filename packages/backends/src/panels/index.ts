export { listPanels, type PanelName } from './catalog.js';
export {
  type ChipContext,
  type ChipSetting,
  type ChipSettings,
  chipSettings,
} from './chip-settings.js';
export { definePanel, type PanelOptions } from './define-panel.js';
export { getPanel } from './get-panel.js';
export type {
  BrightnessPreset,
  Bus,
  Panel,
  PanelChip,
  PanelEvidence,
  PanelPower,
  PanelWiring,
} from './panel.js';
