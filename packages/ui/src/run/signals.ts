// Listening to a signal takes away its default, which is to end the process.

const SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM'];
/** For what the program does after `run`, before a signal that it does not handle ends it. */
const GRACE_MILLISECONDS: number = 2000;

const ours: Set<unknown> = new Set();

/**
 * Calls `stop` on SIGINT or SIGTERM, and gives the function that stops listening. If timers or
 * sockets keep the process alive once `stop` has finished, the signal is raised again, unless the
 * program has a listener of its own.
 */
export function onSignals(stop: () => Promise<unknown>): () => void {
  const { process } = globalThis as Partial<typeof globalThis>;
  if (!process?.prependListener) return (): void => {};
  const listener = async (signal?: NodeJS.Signals): Promise<void> => {
    const isOursAlone = signal && process.listeners(signal).every((one) => ours.has(one));
    await stop();
    if (isOursAlone)
      setTimeout(() => process.kill(process.pid, signal), GRACE_MILLISECONDS).unref();
  };
  ours.add(listener);
  // First in line, so that a listener added with `once` is still there to be counted.
  for (const signal of SIGNALS) process.prependListener(signal, listener);
  return (): void => {
    for (const signal of SIGNALS) process.off(signal, listener);
    ours.delete(listener);
  };
}
