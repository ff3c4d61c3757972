// All that is opened under one name shares one system. Its batches never interleave, and different
// systems run side by side. Each starts with its first holder and stops after its last.
import { OledError } from '@oledkit/core';
import { startSystem } from './start-system.js';
import type { System } from './system.js';

/** The system of the lines that are only watched. It runs no batches, so no edge waits for a flush. */
export const EDGE_SYSTEM: string = 'edges';

/** The system for a few short calls, which needs no thread and so starts quickly. */
export const THREADLESS_SYSTEM: string = 'threadless';

/** A hold on a system. */
export interface SystemHold {
  readonly system: System;
  release(): Promise<void>;
}

interface SharedSystem {
  readonly starting: Promise<{ readonly system: System }>;
  system?: System;
  holders: number;
}

const systems: Map<string, SharedSystem> = new Map();

export async function holdSystem(name: string): Promise<SystemHold> {
  const known = systems.get(name);
  const shared: SharedSystem =
    known && !known.system?.failure
      ? known
      : { starting: startSystem(name !== THREADLESS_SYSTEM), holders: 0 };
  systems.set(name, shared);
  shared.holders++;
  const release = async (): Promise<void> => {
    if (--shared.holders > 0) return;
    if (systems.get(name) === shared) systems.delete(name);
    await shared.system?.stop(
      new OledError('CLOSED', 'This device is closed. Open it again first.'),
    );
  };
  try {
    shared.system = (await shared.starting).system;
    return { system: shared.system, release };
  } catch (error) {
    await release();
    throw error;
  }
}

/** Holds a system for the length of one job. */
export async function withSystem<Result>(
  name: string,
  job: (system: System) => Promise<Result>,
): Promise<Result> {
  const { system, release } = await holdSystem(name);
  try {
    return await job(system);
  } finally {
    await release();
  }
}
