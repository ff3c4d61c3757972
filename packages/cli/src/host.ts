import type { Readable } from 'node:stream';

/** The width of a terminal that does not say. */
export const USUAL_COLUMNS: number = 80;

/** An output stream, which may be a terminal. */
export interface Output {
  write(data: string | Uint8Array): unknown;
  readonly isTTY?: boolean;
  readonly columns?: number;
  readonly rows?: number;
  getColorDepth?(): number;
}

/** Everything that a command takes from its process, so that tests can run one in theirs. */
export interface Host {
  readonly stdin: Readable & { readonly isTTY?: boolean };
  readonly stdout: Output;
  readonly stderr: Output;
  /** From this call on, Ctrl-C, SIGTERM or SIGHUP aborts the signal instead of killing the process. */
  catchInterrupt(): AbortSignal;
}

export function processHost(): Host {
  process.stdout.on('error', (error: NodeJS.ErrnoException): void => {
    // A reader such as `head` may leave early, which is no failure.
    if (error.code === 'EPIPE') process.exit(0);
    process.stderr.write(`oledkit: Cannot write to standard output: ${error.message}\n`);
    process.exit(1);
  });
  // A warning that nobody reads must not cost the file that was asked for.
  process.stderr.on('error', (): void => {});
  if (!process.stdout.isTTY && Number(process.env.COLUMNS) >= 1) {
    process.stdout.columns = Math.floor(Number(process.env.COLUMNS));
  }
  return {
    // Merely reading this property opens the stream, and few commands need it.
    get stdin(): Host['stdin'] {
      return process.stdin;
    },
    stdout: process.stdout,
    stderr: process.stderr,
    catchInterrupt(): AbortSignal {
      const interrupt = new AbortController();
      // Only once: a second Ctrl-C ends a command that is stuck on its bus.
      for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'])
        process.once(name, (): void => interrupt.abort());
      return interrupt.signal;
    },
  };
}
