// Listening to a signal takes away its default, which is to end the process.

const SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP'];
/**
 * For what the program does after `run`, before a signal that it does not handle ends it. pm2 kills
 * a process that takes more than 1.6 s.
 */
const GRACE_MILLISECONDS: number = 1000;
/** npm passes on a Ctrl-C that the terminal has sent too. A signal within this time is that echo. */
const ECHO_MILLISECONDS: number = 500;

const ours: Set<unknown> = new Set();

/**
 * Calls `stop` on SIGINT, SIGTERM or SIGHUP, and gives the function that stops listening. Unless the
 * program has a listener of its own, the signal is raised again if timers or sockets keep the
 * process alive after `stop`, or if it comes a second time while `stop` is stuck on its bus.
 */
export function onSignals(stop: () => Promise<unknown>): () => void {
  const { process } = globalThis as Partial<typeof globalThis>;
  if (!process?.prependListener) return (): void => {};
  let firstTime: number | undefined;
  const stopListening = (): void => {
    for (const signal of SIGNALS) process.off(signal, listener);
    ours.delete(listener);
  };
  const listener = async (signal?: NodeJS.Signals): Promise<void> => {
    const isOursAlone = signal && process.listeners(signal).every((one) => ours.has(one));
    // A program that listens to SIGHUP reloads its settings on it, and goes on.
    if (signal === 'SIGHUP' && !isOursAlone) return;
    const raise = (): unknown => isOursAlone && process.kill(process.pid, signal);
    if (firstTime === undefined) {
      firstTime = performance.now();
      await stop();
      if (isOursAlone) setTimeout(raise, GRACE_MILLISECONDS).unref();
    } else if (performance.now() - firstTime > ECHO_MILLISECONDS) {
      stopListening();
      raise();
    }
  };
  ours.add(listener);
  // First in line, so that a listener added with `once` is still there to be counted.
  for (const signal of SIGNALS) process.prependListener(signal, listener);
  return stopListening;
}
