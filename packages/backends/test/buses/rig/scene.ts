/** It takes the library as an argument and uses nothing else, so that a child can run its text. */
export function drawScene({ fixed6x10 }, surface) {
  surface.rect(0, 0, surface.width, surface.height, { stroke: 255, fill: 40 });
  surface.text('21.5 °C', 3, 3, { font: fixed6x10 });
  surface.line(0, 0, surface.width - 1, surface.height - 1);
}

export function sceneOnGlass(library, name) {
  const { width, height, levels } = library.getPanel(name);
  const surface = new library.Surface(width, height, { antialias: levels > 2 });
  drawScene(library, surface);
  return library.dither(surface, { levels, method: 'blue-noise' });
}
