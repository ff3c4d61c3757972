import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe } from 'vitest';
import { BUILT_LIBRARY } from '../../../../../test/support/built.js';
import { PINS } from './board.js';
import { drawScene } from './scene.js';

// To try another architecture, name its compiler, and a script that runs its Node with $SHIM preloaded.
const { SHIM_CC = 'cc', SHIM_NODE } = process.env;
const SOURCES = fileURLToPath(new URL('../shim/', import.meta.url));

export const hasCompiler =
  process.platform === 'linux' && spawnSync(SHIM_CC, ['--version']).status === 0;

/** A Raspberry Pi 5, whose header is not on the first chip. The shim's sources give the format. */
const DEVICES = {
  'dev/i2c-1': 'i2c i2c 0',
  'dev/spidev0.0': 'spi 0 4096',
  'dev/spidev0.1': 'spi 1 4096',
  'dev/gpiochip0': 'gpio 0 gpio-brcmstb 32 plain',
  'dev/gpiochip4': 'gpio 4 pinctrl-rp1 28 plain',
};

let folder;

/** A suite whose tests call `runOn`. With no C compiler it shows as skipped. */
export function describeWithShim(name, body) {
  describe.skipIf(!hasCompiler)(name, () => {
    beforeAll(() => {
      folder = mkdtempSync(join(tmpdir(), 'oledkit-shim-'));
      const sources = readdirSync(SOURCES).filter((file) => file.endsWith('.c'));
      const flags = ['-shared', '-fPIC', '-Wall', '-Werror', '-o', join(folder, 'shim.so')];
      execFileSync(SHIM_CC, [...flags, ...sources, '-ldl', '-lpthread'], { cwd: SOURCES });
    });
    afterAll(() => rmSync(folder, { recursive: true }));
    body();
  });
}

function makeRoot(devices, denied) {
  const root = mkdtempSync(join(folder, 'root-'));
  for (const [path, text] of Object.entries({ 'dev/null': '', ...DEVICES, ...devices })) {
    if (text === undefined) continue;
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
    chmodSync(join(root, path), path === denied ? 0o660 : 0o666);
  }
  return root;
}

/**
 * Runs `body`, the text of an async function, in a Node whose /dev holds only fakes that lead to
 * the board. Gives what it returns or the error that it throws, once it has exited by itself.
 */
export async function runOn(board, body, { devices, denied, onOutput } = {}) {
  const program = `
    import * as oledkit from '${BUILT_LIBRARY}';
    import { readdirSync } from 'node:fs';
    const draw = (surface) => (${drawScene})(oledkit, surface);
    const openFiles = () => readdirSync('/proc/self/fd').length;
    const result = await (async () => { ${body} })().catch(({ code, message }) => ({ code, message }));
    console.log(JSON.stringify(result ?? null));`;
  const shim = join(folder, 'shim.so');
  const env = {
    PATH: process.env.PATH,
    FAKE_ROOT: makeRoot(devices, denied),
    UV_USE_IO_URING: '0',
  };
  const child = spawn(SHIM_NODE ?? process.execPath, ['--input-type=module', '--eval', program], {
    env: { ...env, [SHIM_NODE ? 'SHIM' : 'LD_PRELOAD']: shim },
    stdio: ['ignore', 'pipe', 'inherit', 'ignore', 'pipe', 'pipe'],
  });
  const [, output, , , wires, edges] = child.stdio;
  for (const socket of [wires, edges]) socket.on('error', () => {});
  board.touch.onInterrupt = () => edges.write(`edge ${PINS.touchInterrupt} 0\n`);
  let last;
  createInterface({ input: output }).on('line', (line) => {
    last = line;
    onOutput?.(line);
  });
  const broken = new Promise((_, reject) => {
    createInterface({ input: wires }).on('line', (line) => {
      try {
        wires.write(`${board.answer(line)}\n`);
      } catch (error) {
        child.kill();
        reject(error);
      }
    });
  });
  const [exitCode] = await Promise.race([once(child, 'close'), broken]);
  if (exitCode !== 0) throw new Error(`The program ended with ${exitCode}.`);
  return JSON.parse(last);
}
