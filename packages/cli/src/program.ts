import { OledError } from '@oledkit/core';
import { messageOf, printable } from '@oledkit/core/internal';
import { Command, CommanderError } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { addBench } from './commands/bench.js';
import { addClear, addOff } from './commands/clear.js';
import { addConsole } from './commands/console.js';
import { addDetect } from './commands/detect.js';
import { addDoctor } from './commands/doctor.js';
import { addPanels } from './commands/panels.js';
import { addRender } from './commands/render.js';
import { addServe } from './commands/serve.js';
import { addShow } from './commands/show.js';
import { addStats } from './commands/stats.js';
import { addTestPattern } from './commands/test-pattern.js';
import type { Host } from './host.js';
import { addExamples } from './support/examples.js';

const SUCCESS: number = 0;
const FAILURE: number = 1;
const WRONG_USAGE: number = 2;

function createProgram(host: Host): Command {
  const program = new Command('oledkit')
    .description('Draw text and pictures on small OLED panels, or preview them with no hardware.')
    .version(manifest.version)
    .exitOverride()
    .showHelpAfterError('Add --help for the options and some examples.')
    .configureOutput({
      writeOut: (text: string): unknown => host.stdout.write(text),
      writeErr: (text: string): unknown => host.stderr.write(text),
      // Commander quotes the user's arguments as they are.
      outputError: (text: string, write: (text: string) => void): void =>
        write(text.replace(/^error:/, 'oledkit:').replace(/.+/g, printable)),
    });
  const commands = [
    addRender,
    addShow,
    addConsole,
    addStats,
    addServe,
    addClear,
    addOff,
    addPanels,
    addTestPattern,
    addDetect,
    addDoctor,
    addBench,
  ];
  for (const add of commands) add(program, host);
  return addExamples(program, [
    'oledkit panels',
    'oledkit render photo.jpg --panel ssd1320-320x132 --prepare auto -o out.png',
    'oledkit show --text "21.5 °C" --panel ssd1306-128x64 --transport i2c:1',
  ]);
}

/** Runs one command line, and gives its exit code. Every failure is printed without a stack. */
export async function runCommand(args: readonly string[], host: Host): Promise<number> {
  try {
    await createProgram(host).parseAsync(args, { from: 'user' });
    return SUCCESS;
  } catch (error) {
    // Commander has printed its own message, or the help that was asked for.
    if (error instanceof CommanderError) return error.exitCode === 0 ? SUCCESS : WRONG_USAGE;
    host.stderr.write(`oledkit: ${messageOf(error)}\n`);
    const code = error instanceof OledError ? error.code : undefined;
    return code === 'INVALID_ARGUMENT' || code === 'UNKNOWN_PANEL' ? WRONG_USAGE : FAILURE;
  }
}
