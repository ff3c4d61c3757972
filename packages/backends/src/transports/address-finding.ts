/** What `detectPanels` learnt of one I2C address. No chip can tell the size of its glass. */
export interface AddressFinding {
  /** 0x3c or 0x3d. */
  readonly address: number;
  /**
   * - `nothing`: no answer.
   * - `busy`: a kernel driver or an oledkit program has it, so it was not asked.
   * - `sh1106-family`: it gives its RAM back, as the SH1106, SH1107 and CH1115 do.
   * - `other-family`: it can be read but gives no RAM back, like the SSD1306, SSD1309 and SSD1315.
   * - `magnetometer`: its status is that of a QMC6310N, so nothing more was sent.
   * - `unknown`: it answers, and that is all that can be said.
   */
  readonly chip: 'nothing' | 'busy' | 'sh1106-family' | 'other-family' | 'magnetometer' | 'unknown';
  /** Who has a `busy` address, as in "a kernel driver". Safe to print. */
  readonly holder?: string;
  /** With `nothing`: what went wrong, if it was more than a missing answer. Safe to print. */
  readonly problem?: string;
}
