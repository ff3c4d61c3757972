// A lane is one system, shared by all that is opened under its name. Its batches never interleave,
// and different lanes run side by side. It starts with its first user and stops after its last.
import { OledError } from '@oledkit/core';
import { startSystem } from './start-system.js';
import type { System } from './system.js';

/** The lane of the lines that are only watched. It runs no batches, so no edge waits for a flush. */
export const EDGE_LANE: string = 'edges';

/** One user's hold on a lane. */
export interface Seat {
  readonly system: System;
  leave(): Promise<void>;
}

interface Lane {
  readonly starting: Promise<{ readonly system: System }>;
  system?: System;
  users: number;
}

const lanes: Map<string, Lane> = new Map();

export async function joinLane(name: string): Promise<Seat> {
  const known = lanes.get(name);
  const lane: Lane =
    known && !known.system?.failure
      ? known
      : { starting: startSystem(name !== EDGE_LANE), users: 0 };
  lanes.set(name, lane);
  lane.users++;
  const leave = async (): Promise<void> => {
    if (--lane.users > 0) return;
    if (lanes.get(name) === lane) lanes.delete(name);
    await lane.system?.stop(new OledError('CLOSED', 'This device is closed. Open it again first.'));
  };
  try {
    lane.system = (await lane.starting).system;
    return { system: lane.system, leave };
  } catch (error) {
    await leave();
    throw error;
  }
}

/** Holds a lane for the length of one job. */
export async function inLane<Result>(
  name: string,
  job: (system: System) => Promise<Result>,
): Promise<Result> {
  const { system, leave } = await joinLane(name);
  try {
    return await job(system);
  } finally {
    await leave();
  }
}
