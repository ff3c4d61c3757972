/** How a panel's glass looks, for previews. */
export interface PanelLook {
  /** The colour of a fully lit pixel, as sRGB `#rrggbb`. */
  readonly color: string;
  /** The width of a pixel's lit area, in millimetres. */
  readonly pixelSize: number;
  /** The distance from one pixel to the next, in millimetres. */
  readonly pixelPitch: number;
}
