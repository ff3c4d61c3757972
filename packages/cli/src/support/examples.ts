import type { Command } from 'commander';

/** Ends a command's help with whole command lines. */
export function addExamples(command: Command, lines: readonly string[]): Command {
  return command.addHelpText('after', ['\nExamples:', ...lines].join('\n  '));
}
