// The memory in use over a million flushed frames.
import { openDashboard } from '../../packages/cli/src/bench/dashboard.js';
import { printMemoryOver } from '../memory-over.js';

await printMemoryOver(1_000_000, await openDashboard('ssd1309-128x64'));
