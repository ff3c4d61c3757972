/** What an SSD1305 shows in its dim mode. */
export interface DimModeOptions {
  /** From 0 to 255. */
  readonly contrast: number;
  /** Of the area-colour banks, 0 to 255. Default: `contrast`. */
  readonly bankBrightness?: number;
}

/** The SSD1305's area colours, for glass whose top two pages are stripes of other colours. */
export interface AreaColorOptions {
  /** Up to 32 letters from A to D, one for each bank of 8 by 8 pixels. The rest are A. */
  readonly banks: string;
  /** Of those banks, 0 to 255. Default 128. */
  readonly brightness?: number;
  /** The drive pulses of colours A, B and C, 32 to 64 clocks. D's is 64. Default 64 each. */
  readonly pulseWidths?: readonly [a: number, b: number, c: number];
}

/** The arguments of each member of `chipSettings` that a controller carries out. */
export interface SettingArguments {
  grayTable: [widths: readonly number[] | 'default'];
  masterCurrent: [sixteenths: number];
  dimMode: [options: DimModeOptions | false];
  lowPower: [on: boolean];
  areaColors: [options: AreaColorOptions | false];
  fade: [mode: 'out' | 'in' | 'blink' | 'off', framesPerStep?: number];
  chargePump: [volts: number | 'off'];
  currentReference: [source: 'internal' | 'external', microamps?: 19 | 30];
}
