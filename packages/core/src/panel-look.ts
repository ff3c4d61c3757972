/** How a panel's glass looks, for previews. */
export interface PanelLook {
  /** The colour of a fully lit pixel, as sRGB `#rrggbb`. */
  readonly color: string;
  /** The width of a pixel's lit area, in millimetres. */
  readonly pixelSize: number;
  /** The distance from one pixel to the next, in millimetres. */
  readonly pixelPitch: number;
  /** Rows that glow in a second colour, as on yellow and blue glass. Default none. */
  readonly band?: {
    /** The band's first row, counted from the top of the upright glass. */
    readonly y: number;
    /** The number of rows in the band. */
    readonly height: number;
    /** The colour of a fully lit pixel in the band, as sRGB `#rrggbb`. */
    readonly color: string;
  };
}
