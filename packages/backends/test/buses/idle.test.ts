// The thread that waits for edges sleeps until one comes, and yet holds up nothing.
import { expect, test } from 'vitest';
import { Board } from './rig/board.js';
import { describeWithShim, runOn } from './rig/run.js';

/** Half of the thread's longest wait, in milliseconds. */
const PROMPT = 5000;

/** Ends once the thread has read an edge, and so has gone back to its wait. */
const WATCHING = `
  const { openInputLines } = await import(new URL('backends/linux.js', LIBRARY));
  let onEdge;
  const edge = new Promise((resolve) => (onEdge = resolve));
  const lines = await openInputLines(undefined, [{ name: 'key', line: 5, bias: 'pull-up' }], { onEdge });
  console.log('ready');
  await edge;
  await sleep(50);`;

/** Also gives the milliseconds from the program's last output to its end. */
async function runWatching(body) {
  const board = new Board('ssd1306-64x32');
  let lastOutput;
  const onOutput = (line) => {
    lastOutput = performance.now();
    if (line === 'ready') board.play([[0, 5, 0]]);
  };
  const result = await runOn(board, WATCHING + body, { onOutput });
  return { result, wait: performance.now() - lastOutput };
}

describeWithShim(
  'the thread of the input lines',
  () => {
    test('does not wake by itself, but does for a close', async () => {
      const { result, wait } = await runWatching(`
        const thread = Math.max(...readdirSync('/proc/self/task').map(Number));
        const sleeps = () => readFileSync('/proc/self/task/' + thread + '/status', 'utf8').match(/^voluntary.*\\s(\\d+)/m)[1];
        const before = sleeps();
        await sleep(320);
        const wakings = sleeps() - before;
        await lines.close();
        return wakings;`);
      expect(result).toBeLessThan(3);
      expect(wait).toBeLessThan(PROMPT);
    });

    test('lets the process exit', async () => {
      const { wait } = await runWatching('process.exit();');
      expect(wait).toBeLessThan(PROMPT);
    });
  },
  'koffi',
);
