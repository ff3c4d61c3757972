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

/** Microseconds for one run: the median of five batches, after a warm-up that sizes them. */
export async function timeOf(work: () => unknown, milliseconds: number): Promise<number> {
  let count = 1;
  while ((await runBatch(work, count)) < milliseconds / BATCHES / 2) count *= 2;
  const times: number[] = [];
  while (times.length < BATCHES) times.push(await runBatch(work, count));
  return (1000 * median(times)) / count;
}

function median(values: readonly number[]): number {
  return values.toSorted((left: number, right: number): number => left - right)[values.length >> 1];
}

/** Three significant digits, which is more than timings are good for. */
export function rounded(value: number): number {
  return Number(value.toPrecision(3));
}
