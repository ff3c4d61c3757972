import type { Handling, Press } from '../messages.js';

interface Step {
  readonly route: 'pointer' | 'input';
  readonly message: Press | Handling;
  /** Of the moves that wait in a row, only the last counts. */
  readonly isMove?: boolean;
}

const steps: Step[] = [];
let sending: boolean = false;

/** One request at a time keeps the steps in order. */
async function sendWaiting(): Promise<void> {
  sending = true;
  for (let next = steps.shift(); next; next = steps.shift()) {
    // A failure means that the program has ended, which the status shows.
    await fetch(next.route, { method: 'POST', body: JSON.stringify(next.message) }).catch(
      (): void => undefined,
    );
  }
  sending = false;
}

export function send(step: Step): void {
  if (step.isMove && steps.at(-1)?.isMove) steps.pop();
  steps.push(step);
  if (!sending) void sendWaiting();
}
