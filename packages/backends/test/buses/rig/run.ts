import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { afterAll, beforeAll, beforeEach, describe } from 'vitest';
import { BUILT_LIBRARY, ROOT } from '../../../../../test/support/built.js';
import { PINS } from './board.js';
import { compileShim, hasCompiler, makeRoot } from './machine.js';
import { drawScene } from './scene.js';

// To try another Node, name a script that runs it with $SHIM preloaded, and the routes that it has.
const { SHIM_NODE, SHIM_ROUTES = 'koffi,perl' } = process.env;
const ROUTES = SHIM_ROUTES.split(',');

let folder;
let shim;
let route;
/** The program that `runShared` uses. */
let shared;

/** A suite whose tests call `runOn`. With no C compiler it shows as skipped. */
export function describeWithShim(name, body, suiteRoute = ROUTES[0]) {
  describe.skipIf(!hasCompiler)(name, () => {
    beforeAll(() => {
      folder = mkdtempSync(join(tmpdir(), 'oledkit-shim-'));
      shim ??= compileShim(ROOT);
    });
    beforeEach(() => {
      route = suiteRoute;
    });
    afterAll(() => {
      endShared();
      rmSync(folder, { recursive: true });
    });
    body(suiteRoute);
  });
}

/** The same, for tests of what lies above the system calls. The perl child starts the sooner. */
export function describeOnAnyRoute(name, body) {
  describeWithShim(name, body, ROUTES.at(-1));
}

/** The same, once through koffi and once through perl. `body` is told which. */
export function describeOnBothRoutes(name, body) {
  for (const each of ROUTES) describeWithShim(`${name}, through ${each}`, body, each);
}

/** Text for a program: opens `display`, or another variable. */
export const opening = (panel, transport, { as = 'display', ...options } = {}) =>
  `const ${as} = await oledkit.openDisplay(${JSON.stringify({ panel, transport, ...options })});`;

/** Text for a program: draws the scene on `display`. */
export const DRAW = 'draw(display.surface); await display.flush();';

/**
 * What every program starts with. `heard()` waits for the test's `say()`. After `hurry()`, new timers
 * run a hundred times faster.
 */
const prelude = (library) => `
  import * as oledkit from '${library}';
  import { readdirSync, readFileSync } from 'node:fs';
  const LIBRARY = '${library}';
  const draw = (surface) => (${drawScene})(oledkit, surface);
  const openFiles = () => readdirSync('/proc/self/fd').length;
  const sleep = (time) => new Promise((resolve) => setTimeout(resolve, time));
  const hurry = () => {
    for (const name of ['setTimeout', 'setInterval']) {
      const real = globalThis[name];
      globalThis[name] = (callback, time) => real(callback, time / 100);
    }
  };
  const heard = () => new Promise((resolve) => process.stdin.ref().once('data', (text) => process.stdin.unref() && resolve(text)));
  const children = () => readFileSync('/proc/self/task/' + process.pid + '/children', 'utf8').match(/\\d+/g)?.map(Number) ?? [];
  const warnings = [];
  process.removeAllListeners('warning').on('warning', ({ message }) => warnings.push(message));`;

function wireInterrupt(board) {
  board.touch.onInterrupt = () => {
    board.setInput(PINS.touchInterrupt, 1);
    board.setInput(PINS.touchInterrupt, 0);
  };
}

async function noteHeldLines(board) {
  // A socket that closed before the result was printed is seen within this turn or the next.
  for (const _ of [1, 2]) await new Promise(setImmediate);
  board.heldAtEnd = [...board.modes.keys()];
}

/** Makes a machine whose /dev holds only fakes that lead to the board. Close it after use. */
export async function startMachine(board, { devices, denied, forbidden } = {}) {
  const root = makeRoot(folder, devices, denied, forbidden);
  const children = new Set();
  const broken = {};
  broken.promise = new Promise((_, reject) => {
    broken.reject = reject;
  });
  const sockets = new Set();
  const server = createServer((socket) => {
    sockets.add(socket.on('error', () => {}));
    createInterface({ input: socket })
      .on('error', () => {})
      .on('line', async (line) => {
        try {
          socket.write(`${await board.answer(line, socket)}\n`);
          board.noteChange?.();
        } catch (error) {
          broken.reject(error);
        }
      });
  });
  await once(server.listen(join(root, 'board')), 'listening');
  wireInterrupt(board);

  async function run(
    body,
    { onOutput, env, node = SHIM_NODE ?? process.execPath, library = BUILT_LIBRARY, exit = 0 } = {},
  ) {
    // The program waits after its result, or its end would free the lines that it forgot.
    const program = `${prelude(library)}
      const result = await (async () => { ${body} })().catch(({ code, message }) => ({ code, message }));
      console.log('result ' + JSON.stringify(result ?? null));
      await heard();`;
    const child = spawn(node, ['--input-type=module', '--eval', program], {
      env: {
        PATH: process.env.PATH,
        // Mutation testing reaches the program through this.
        NODE_OPTIONS: process.env.NODE_OPTIONS,
        FAKE_ROOT: root,
        FAKE_BOARD: join(root, 'board'),
        UV_USE_IO_URING: '0',
        OLEDKIT_SYSTEM_CALLS: route,
        SHIM_NODE,
        [SHIM_NODE ? 'SHIM' : 'LD_PRELOAD']: shim,
        ...env,
      },
      stdio: ['pipe', 'pipe', 'inherit'],
      // A group of its own, so that a test can signal it as a terminal does.
      detached: true,
    });
    children.add(child);
    const say = (text = '') => child.stdin.write(`${text}\n`);
    child.stdin.on('error', () => {});
    let result;
    createInterface({ input: child.stdout }).on('line', async (line) => {
      try {
        if (!line.startsWith('result ')) return await onOutput?.(line, { child, say });
        result = JSON.parse(line.slice('result '.length));
        await noteHeldLines(board);
        say();
      } catch (error) {
        broken.reject(error);
      }
    });
    const [code, signal] = await Promise.race([once(child, 'close'), broken.promise]);
    if ((code ?? signal) !== exit) throw new Error(`The program ended with ${code ?? signal}.`);
    return result;
  }

  function close() {
    for (const child of children) child.kill('SIGKILL');
    // This also ends a perl child that still waits for an answer.
    for (const socket of sockets) socket.destroy();
    server.close();
  }
  return { run, close };
}

/**
 * Runs `body`, the text of an async function, on a new machine. Gives what it returns or the error
 * that it throws, once it has exited by itself. `board.heldAtEnd` then lists the lines that it kept.
 */
export async function runOn(board, body, options = {}) {
  const machine = await startMachine(board, options);
  try {
    return await machine.run(body, options);
  } finally {
    machine.close();
  }
}

const RUN_EACH_JOB = `for (console.log('done null'); ; ) {
  const { root, body } = JSON.parse(await heard());
  process.env.FAKE_ROOT = root;
  warnings.length = 0;
  const result = await eval('async () => {' + body + '}')().catch(({ code, message }) => ({ code, message }));
  console.log('done ' + JSON.stringify(result ?? null));
}`;

function endShared() {
  shared?.machine.close();
  shared = undefined;
}

async function startShared() {
  const program = {};
  const stand = {
    touch: {},
    answer: (line, socket) => program.board.answer(line, socket),
    noteChange: () => program.board?.noteChange(),
  };
  program.machine = await startMachine(stand);
  await new Promise((resolve, reject) => {
    Object.assign(program, { resolve, reject });
    function onOutput(line, controls) {
      program.say = controls.say;
      if (!line.startsWith('done ')) return program.onOutput?.(line, controls);
      program.resolve(JSON.parse(line.slice('done '.length)));
    }
    program.machine.run(RUN_EACH_JOB, { onOutput }).catch((error) => program.reject(error));
  });
  return program;
}

/** Like `runOn`, but the tests of a suite share one Node, so `body` must close all that it opens. */
export async function runShared(board, body, { devices, denied, forbidden, onOutput } = {}) {
  // A test that failed or hung has left it in no known state.
  if (shared?.board) endShared();
  shared ??= await startShared();
  const program = shared;
  wireInterrupt(board);
  const result = await new Promise((resolve, reject) => {
    Object.assign(program, { board, onOutput, resolve, reject });
    program.say(JSON.stringify({ root: makeRoot(folder, devices, denied, forbidden), body }));
  });
  await noteHeldLines(board);
  if (board.heldAtEnd.length === 0) program.board = undefined;
  return result;
}
