// One object may style both shapes and text, and then each takes the other's names in silence.

/** The keys of a shape's style, with spaces between. */
export const STYLE_NAMES: string =
  'fill stroke strokeWidth blend opacity antialias fillRule cap join miterLimit dash dashOffset ' +
  'radius scale';

/** The keys of text's options, likewise. */
export const TEXT_NAMES: string =
  'font fill background outline width height align verticalAlign lineHeight letterSpacing ' +
  'maxLines ellipsis tabSize scale blend opacity antialias anchorX anchorY rotation';
