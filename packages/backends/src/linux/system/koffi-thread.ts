/**
 * The program of the worker thread that runs batches, laid out as `CallBatch` says. It is text, so
 * that no bundler can lose it and no loader is needed. `workerData` is the path of koffi.
 */
export const KOFFI_THREAD: string = `
const { parentPort, workerData } = require('node:worker_threads');
const koffi = require(workerData);
const ioctl = koffi.load(null).func('int ioctl(int, unsigned long, uintptr_t)');
const isWide = koffi.sizeof('void *') === 8;

function run(block) {
  const words = new Uint32Array(block.buffer);
  const base = Number(koffi.address(block));
  const calls = words[0] / 4;
  const pointers = words[1] / 4;
  for (let at = pointers; at < words.length; at += 2) {
    const address = base + words[at + 1];
    words[words[at] / 4] = address;
    if (isWide) words[words[at] / 4 + 1] = address / 2 ** 32;
  }
  let done = 0;
  for (let at = calls; at < pointers; at += 4, done++) {
    const result = ioctl(words[at], words[at + 1], base + words[at + 2]);
    if (result !== words[at + 3]) return { done, result, errno: koffi.errno(), block };
  }
  return { done, result: 0, errno: 0, block };
}

parentPort.on('message', (packed) => parentPort.postMessage(run(new Uint8Array(packed)), [packed]));
parentPort.postMessage('ready');
`;
