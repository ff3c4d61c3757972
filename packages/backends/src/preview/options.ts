/** Where the preview is served, and how it treats a program that ends early. */
export interface PreviewTransportOptions {
  /** The port on 127.0.0.1; 0 takes any free one. Default 1306, or the next that is free. */
  readonly port?: number;
  /**
   * A program that ends before any page has connected stays until one does, but at most this many
   * milliseconds from `open`. Default 30000 at a terminal; elsewhere 1000, or 0 with `port: 0`.
   */
  readonly waitForPage?: number;
  /** Takes each line for the user, such as the address. Default: writes it to standard error. */
  readonly log?: (line: string) => void;
}
