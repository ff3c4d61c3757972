import type { PanelLook } from '@oledkit/core';
import type { Bus, Panel, PanelChip, PanelWiring } from './panel.js';

/** What most glass on one controller has in common. */
export type PanelFamily = Pick<
  Panel,
  | 'controller'
  | 'partNumbers'
  | 'levels'
  | 'color'
  | 'supply'
  | 'buses'
  | 'maxSpiSpeed'
  | 'evidence'
>;

export const EVERY_BUS: readonly Bus[] = ['i2c', 'spi', '8080', '6800'];

export const ALL_BUT_I2C: readonly Bus[] = ['spi', '8080', '6800'];

/** The usual bonding, with both numberings starting at the bottom right. */
export const BOTH_FALLING: PanelWiring = { segments: 'falling', commons: 'falling' };

export function oneChip(width: number, wiring?: PanelWiring): readonly PanelChip[] {
  return [{ x: 0, width, setup: [], wiring }];
}

/** A stand-in look for glass that is sold in many colours, or shows them all. The pitch is in millimetres. */
export function whiteGlass(pixelPitch: number): PanelLook {
  return { color: '#ffffff', pixelSize: Math.round(pixelPitch * 900) / 1000, pixelPitch };
}
