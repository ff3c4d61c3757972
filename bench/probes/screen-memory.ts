// The memory in use over 100,000 frames of a screen.
import { printMemoryOver } from '../memory-over.js';
import { statusFrames } from '../status-frames.js';

await printMemoryOver(100_000, statusFrames().drawNext);
