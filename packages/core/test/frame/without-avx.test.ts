// Many small x86 machines lack AVX. V8 compiles SIMD differently there, and has got it wrong.
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { BUILT_LIBRARY } from '../../../../test/support/built.js';

async function differingJobs({ Surface, encode, openDisplay, setKernels }) {
  const speckle = ({ pixels }) => pixels.set(pixels.map((_, index) => (index * index) >> 3));
  const surface = new Surface(70, 20, { color: true });
  speckle(surface);
  const jobs = {};
  for (const format of ['page', 'row', 'nibble', 'byte', 'rgb666', 'word', 'rgb565']) {
    for (const order of ['low-first', 'high-first']) {
      jobs[`${format} ${order}`] = () =>
        encode(surface, { format, order, dither: 'sierra' }).join();
    }
  }
  for (const rotation of [90, 180]) {
    jobs[`rotation ${rotation}`] = async () => {
      let sent = '';
      const write = (writes) => {
        sent += writes.map(({ bytes }) => bytes.join());
      };
      const display = await openDisplay({ panel: 'ssd1327-96x96', transport: { write }, rotation });
      speckle(display.surface);
      await display.flush();
      return sent;
    };
  }
  const differing = [];
  for (const [name, job] of Object.entries(jobs)) {
    setKernels('plain');
    const plain = await job();
    setKernels('simd');
    if ((await job()) !== plain) differing.push(name);
  }
  return differing;
}

// Other processors take the flag and ignore it.
test('without AVX, the SIMD kernels still match the plain ones', () => {
  const program = `console.log(await (${differingJobs})(await import('${BUILT_LIBRARY}')));`;
  const flags = ['--no-enable-avx', '--input-type=module', '--eval', program];
  expect(execFileSync(process.execPath, flags, { encoding: 'utf8' })).toBe('[]\n');
});
