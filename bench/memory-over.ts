/** Makes that many frames, and prints the memory in use after each fifth of them, as JSON. */
export async function printMemoryOver(count: number, makeFrame: () => unknown): Promise<void> {
  const samples: object[] = [];
  for (let frames = 1; frames <= count; frames++) {
    await makeFrame();
    if (frames % (count / 5) > 0) continue;
    // Needs node --expose-gc.
    (gc as () => void)();
    samples.push({ frames, ...process.memoryUsage() });
  }
  console.log(JSON.stringify(samples));
}
