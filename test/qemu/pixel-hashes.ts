// Prints hashes of what the SIMD kernels and their plain twins draw and send. The two columns must be
// equal, and so must the output on every processor. To run it on arm64 with qemu-user:
//
//   npx esbuild test/qemu/pixel-hashes.ts --bundle --format=esm --external:oledkit --platform=node > out/hashes.mjs
//   qemu-aarch64 -L /usr/aarch64-linux-gnu PATH_TO_ARM64_NODE out/hashes.mjs
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import * as oledkit from 'oledkit';

const DITHERS = ['none', 'bayer', 'blue-noise', 'floyd-steinberg', 'atkinson', 'sierra'];
const FORMATS = ['page', 'nibble', 'row', 'byte', 'rgb666', 'word', 'rgb565'];

function drawShapes(surface, seed) {
  let state = seed;
  function random(most) {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return (state / 2 ** 32) * most;
  }
  const [x, y] = [() => random(surface.width), () => random(surface.height)];
  const light = () => Math.floor(random(256));
  for (let count = 0; count < 12; count++) {
    surface.circle(x(), y(), random(30), { fill: light(), stroke: light() });
    surface.polygon(
      [
        [x(), y()],
        [x(), y()],
        [x(), y()],
        [x(), y()],
      ],
      { fill: light() },
    );
    surface.line(x(), y(), x(), y(), { stroke: light() });
    surface.rect(x(), y(), random(40), random(20), { fill: '#3a7', radius: 4, opacity: random(1) });
  }
  surface.text('21.5 °C', 3, 3, { font: oledkit.fixed6x10 });
  return surface;
}

const scene = (seed, color) =>
  drawShapes(new oledkit.Surface(131, 67, { antialias: true, color }), seed);

const JOBS = {
  shapes(add) {
    for (let seed = 1; seed <= 20; seed++) add(scene(seed, seed % 2 === 0).pixels);
  },
  encoding(add) {
    for (const format of FORMATS) {
      for (const dither of DITHERS)
        add(oledkit.encode(scene(1, format === 'rgb565'), { format, dither }));
    }
  },
  rgba(add) {
    add(oledkit.fromImageData(oledkit.toImageData(scene(2, true))).pixels);
  },
  async panels(add) {
    for (const [index, panel] of oledkit.listPanels().entries()) {
      const transport = { write: (writes) => writes.forEach(({ bytes }) => void add(bytes)) };
      const display = await oledkit.openDisplay({ panel, transport, rotation: 90 * (index % 4) });
      drawShapes(display.surface, index + 1);
      await display.flush();
      display.surface.circle(20, 20, 9, { fill: 200 });
      await display.flush();
      await display.close();
    }
  },
};

for (const [name, job] of Object.entries(JOBS)) {
  const hashes = [];
  for (const kind of ['simd', 'plain']) {
    oledkit.setKernels(kind);
    assert.equal(oledkit.getKernels(), kind);
    const hash = createHash('sha256');
    await job((bytes) => hash.update(bytes));
    hashes.push(hash.digest('hex').slice(0, 16));
  }
  console.log(name, ...hashes);
  assert.equal(hashes[0], hashes[1]);
}
