import { invalid } from '@oledkit/core/internal';

export function checkSignal(signal: AbortSignal | undefined): void {
  if (signal !== undefined && typeof signal?.addEventListener !== 'function') {
    throw invalid('signal', 'an AbortSignal', signal);
  }
}

/**
 * Waits until `performance.now()` reaches `time`, and says whether to go on. Even when late it
 * gives the event loop a turn, or a busy loop would never hear Ctrl-C or its own abort.
 */
export async function waitUntil(time: number, signal: AbortSignal | undefined): Promise<boolean> {
  if (signal?.aborted) return false;
  await new Promise((resolve: (value?: unknown) => void): void => {
    const finish = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', finish);
      resolve();
    };
    const timer = setTimeout(finish, Math.max(0, Math.ceil(time - performance.now())));
    signal?.addEventListener('abort', finish);
  });
  return !signal?.aborted;
}
