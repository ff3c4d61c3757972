// Watches how the process ends, without changing how it ends.
import { messageOf } from '@oledkit/core/internal';
import type { Exit } from './messages.js';

const LONGEST_MESSAGE: number = 1000;
const STOP_SIGNALS: readonly string[] = ['SIGINT', 'SIGTERM'];

const exitListeners: Set<(exit: Exit) => void> = new Set();
let uncaught: string | undefined;

function noteUncaught(error: unknown): void {
  uncaught = messageOf(error).slice(0, LONGEST_MESSAGE);
}

function tellExit(code: number): void {
  // A program that handles its uncaught errors may still end well.
  for (const listener of exitListeners)
    listener({ code, error: code === 0 ? undefined : uncaught });
}

/** Calls `listener` as the process exits, unless the returned function is called first. */
export function onExit(listener: (exit: Exit) => void): () => void {
  // One pair of process listeners serves all, as Node warns of more than ten.
  if (exitListeners.size === 0)
    process.on('uncaughtExceptionMonitor', noteUncaught).on('exit', tellExit);
  exitListeners.add(listener);
  return (): void => {
    exitListeners.delete(listener);
    if (exitListeners.size === 0)
      process.off('uncaughtExceptionMonitor', noteUncaught).off('exit', tellExit);
  };
}

const signalListeners: Set<() => void> = new Set();

function tellSignal(): void {
  for (const listener of signalListeners) listener();
}

/** A signal that has any listener no longer ends the process, so ours is never the only one. */
function followHandlers(signal: string | symbol, isAdding: boolean): void {
  if (!STOP_SIGNALS.includes(signal as string)) return;
  const name = signal as NodeJS.Signals;
  const handlers = process.listeners(name);
  const isListening = handlers.includes(tellSignal);
  const isWanted = signalListeners.size > 0 && (isAdding || handlers.length > Number(isListening));
  // First and once, so that a handler which counts the others before it exits does not count ours.
  if (isWanted && !isListening) process.prependOnceListener(name, tellSignal);
  if (!isWanted && isListening) process.off(name, tellSignal);
}

function handlerAdded(event: string | symbol, handler: unknown): void {
  if (handler !== tellSignal) followHandlers(event, true);
}

function handlerRemoved(event: string | symbol, handler: unknown): void {
  if (handler !== tellSignal) followHandlers(event, false);
}

/** Calls `listener` at a Ctrl-C or SIGTERM that the program handles. The returned function ends that. */
export function onHandledSignal(listener: () => void): () => void {
  const events: NodeJS.EventEmitter = process;
  const update = (): void => {
    events.off('newListener', handlerAdded).off('removeListener', handlerRemoved);
    for (const signal of STOP_SIGNALS) followHandlers(signal, false);
    if (signalListeners.size > 0)
      events.on('newListener', handlerAdded).on('removeListener', handlerRemoved);
  };
  signalListeners.add(listener);
  update();
  return (): void => {
    signalListeners.delete(listener);
    update();
  };
}
