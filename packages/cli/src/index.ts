#!/usr/bin/env node
import { processHost } from './host.js';
import { runCommand } from './program.js';

runCommand(process.argv.slice(2), processHost()).then((exitCode: number): void => {
  process.exitCode = exitCode;
});
