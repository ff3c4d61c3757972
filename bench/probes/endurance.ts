// Flushes a million frames, and prints the memory in use after each fifth of them, as JSON.
import { openDashboard } from '../../packages/cli/src/bench/dashboard.js';

const FRAMES: number = 1_000_000;

const flushNext = await openDashboard('ssd1309-128x64');
const samples: object[] = [];
for (let frames = 1; frames <= FRAMES; frames++) {
  await flushNext();
  if (frames % (FRAMES / 5) > 0) continue;
  // Needs node --expose-gc.
  (gc as () => void)();
  samples.push({ frames, ...process.memoryUsage() });
}
console.log(JSON.stringify(samples));
