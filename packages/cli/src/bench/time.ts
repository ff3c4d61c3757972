const BATCHES: number = 5;

async function runBatch(work: () => unknown, count: number): Promise<number> {
  const start = performance.now();
  for (let run = 0; run < count; run++) {
    const result = work();
    // Awaiting a plain value would add a turn of the microtask queue to each run.
    if (result instanceof Promise) await result;
  }
  return performance.now() - start;
}

/** Microseconds for one run: the best of five batches, after a warm-up that sizes them. */
export async function timeOf(work: () => unknown, milliseconds: number): Promise<number> {
  let count = 1;
  while ((await runBatch(work, count)) < milliseconds / BATCHES / 2) count *= 2;
  const times: number[] = [];
  while (times.length < BATCHES) times.push(await runBatch(work, count));
  return (1000 * Math.min(...times)) / count;
}

/** Three significant digits, which is more than timings are good for. */
export function rounded(value: number): number {
  return Number(value.toPrecision(3));
}
