import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as oledkit from 'oledkit';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { ROOT } from '../../../../test/support/built.js';
import { expectGlass } from '../support/glass.js';
import { Board } from './rig/board.js';
import {
  DRAW,
  describeOnBothRoutes,
  describeWithShim,
  opening,
  runOn,
  runShared,
  startMachine,
} from './rig/run.js';
import { sceneOnGlass } from './rig/scene.js';

const EIO = 5;
const PANEL = 'ssd1306-64x32';
const SPI = 'spi:0.0,dc=25,reset=24';
const expectScene = (board) => expectGlass(board.emulator, sceneOnGlass(oledkit, PANEL));

/** A process that has ended, but that nobody has waited for, counts as gone. */
function isAlive(pid) {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

describeOnBothRoutes('a batch', () => {
  test('runs to its end while the main thread and the pool are both held', async () => {
    const board = new Board(PANEL);
    // Opening a FIFO holds the pool's one thread. The main thread waits for a file that the test makes.
    const body = `${opening(PANEL, `${SPI},chunkSize=16`)}
      const fs = await import('node:fs');
      const fifo = process.env.FAKE_ROOT + '/fifo';
      (await import('node:child_process')).execFileSync('mkfifo', [fifo]);
      const held = fs.promises.open(fifo, 'r');
      draw(display.surface);
      const flush = display.flush();
      fs.writeSync(1, process.env.FAKE_ROOT + '/go\\n');
      while (!fs.existsSync(process.env.FAKE_ROOT + '/go')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
      await flush;
      fs.openSync(fifo, 'w');
      await (await held).close();`;
    const wanted = sceneOnGlass(oledkit, PANEL).pixels;
    async function onOutput(file) {
      await board.until(() => Buffer.compare(board.emulator.glass().pixels, wanted) === 0);
      writeFileSync(file, '');
    }
    expect(await runOn(board, body, { onOutput, env: { UV_THREADPOOL_SIZE: '1' } })).toBeNull();
  });

  test('that hangs holds up no other bus, and is given up at close', async () => {
    const board = new Board(PANEL, { second: PANEL });
    let release;
    const hang = new Promise((resolve) => {
      release = resolve;
    });
    board.fault = (_, { bytes }) => (bytes[0] === 0xe3 && bytes.length === 1 ? hang : 0);
    const body = `const stuck = new oledkit.SpiTransport({ device: '0.1', dc: 25 });
      await stuck.open(oledkit.getPanel('${PANEL}'));
      const write = stuck.write([{ chip: 0, dc: 0, bytes: Uint8Array.of(0xe3) }]).catch(({ message }) => message);
      ${opening(PANEL, 'i2c:1')} ${DRAW}
      hurry();
      await stuck.close();
      console.log('closed');
      return write;`;
    expect(await runOn(board, body, { onOutput: () => release(EIO) })).toMatch(
      /hung, and was given up/,
    );
    expectScene(board);
  });

  test('that waits its turn keeps its device, though that is closed', async () => {
    const board = new Board(PANEL);
    const body = `const { I2cDevice, findAdapter } = await import(new URL('backends/linux.js', LIBRARY));
      const device = await I2cDevice.open(findAdapter(1), 0x3c, 'test');
      const transfers = [1, 2].map(() => device.transfer(Uint8Array.of(0x00, 0xe3), 0));
      await Promise.all([...transfers, device.handle.close()]);`;
    expect(await runShared(board, body)).toBeNull();
    expect(board.transfers).toHaveLength(2);
  });

  test('on one I2C bus runs beside that on another', async () => {
    const board = new Board(PANEL);
    // Each is answered once both have come.
    let meet;
    const met = new Promise((resolve) => {
      meet = resolve;
    });
    board.fault = (count) => {
      if (count === 1) meet(0);
      return met;
    };
    const body = `const transports = [1, 2].map((bus) => new oledkit.I2cTransport({ bus }));
      await Promise.all(transports.map((each) => each.open(oledkit.getPanel('${PANEL}'))));
      await Promise.all(transports.map((each) => each.write([{ chip: 0, dc: 0, bytes: Uint8Array.of(0xe3) }])));
      await Promise.all(transports.map((each) => each.close()));`;
    expect(await runShared(board, body, { devices: { 'dev/i2c-2': 'i2c i2c 0' } })).toBeNull();
  });

  test('holds up no touch screen on its bus', async () => {
    const board = new Board(PANEL);
    let release;
    const released = new Promise((resolve) => {
      release = resolve;
    });
    board.fault = (_, { bytes }) => (bytes.join() === `${0xe3}` ? released : 0);
    const body = `${opening(PANEL, 'i2c:1')}
      const write = display.transport.write([{ chip: 0, dc: 0, bytes: Uint8Array.of(0xe3) }]).catch(({ code }) => code);
      await (await oledkit.openTouch({ display })).close();
      console.log('touch has been read');
      return write.finally(() => display.close());`;
    expect(await runShared(board, body, { onOutput: () => release(0) })).toBeNull();
  });

  test.each([
    ['that is under way', 'i2c:1,chunkSize=1', () => 0],
    ['that hangs', 'i2c:1', () => new Promise(() => {})],
  ])('%s does not stop process.exit, nor its listeners', async (_, transport, fault) => {
    const board = new Board(PANEL);
    const body = `${opening(PANEL, transport)}
      console.log('open');
      await heard();
      process.on('exit', () => console.log('listener'));
      draw(display.surface);
      display.flush();
      await heard();
      const now = performance.now.bind(performance);
      performance.now = () => 100 * now();
      process.exit(7);`;
    const lines = [];
    function onOutput(line, { say }) {
      if (lines.push(line) > 1) return;
      const sent = board.transfers.length;
      board.fault = (count) => {
        if (count === sent) say();
        return fault();
      };
      say();
    }
    await runOn(board, body, { onOutput, exit: 7 });
    expect(lines).toEqual(['open', 'listener']);
  });
});

describeWithShim(
  'the perl child',
  () => {
    test('that dies fails one flush, and the next heals the panel', async () => {
      const board = new Board(PANEL);
      const body = `${opening(PANEL, SPI)}
        process.kill(children()[0], 'SIGKILL');
        console.log('killed');
        await heard();
        draw(display.surface);
        const { code, message } = await display.flush().catch((error) => error);
        await display.flush();
        await display.close();
        return [code, message, children(), warnings];`;
      function onOutput(_, { say }) {
        board.emulator.powerCycle();
        say();
      }
      expect(await runOn(board, body, { onOutput })).toEqual([
        'TRANSFER_FAILED',
        expect.stringMatching(/perl process/),
        [],
        [],
      ]);
      expectScene(board);
    });

    test('that dies under a touch screen is replaced', async () => {
      const board = new Board(PANEL);
      const body = `${opening(PANEL, 'i2c:1')}
        const errors = [];
        const touch = await oledkit.openTouch({ display, reset: 17, interrupt: 4, onError: ({ code }) => errors.push(code) });
        for (const child of children()) process.kill(child, 'SIGKILL');
        console.log('killed');
        await new Promise((resolve) => touch.on('down', resolve));
        await touch.close();
        return errors;`;
      async function onOutput() {
        await board.until(() => !board.modes.has(4));
        await board.until(() => board.modes.has(4) && board.modes.has(17));
        await board.touch.press(400, 240);
      }
      expect(await runOn(board, body, { onOutput })).toEqual(['TRANSFER_FAILED']);
    });

    test('lives through the signals of a terminal, systemd and nodemon, so that the program can switch its panel off', async () => {
      const board = new Board(PANEL);
      const body = `${opening(PANEL, SPI)} ${DRAW}
        process.on('SIGINT', () => {});
        process.kill(-process.pid, 'SIGINT');
        for (const signal of ['SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGHUP', 'SIGUSR1', 'SIGUSR2']) process.kill(children()[0], signal);
        await display.close({ off: true });
        return warnings;`;
      const env = { PERL5OPT: '-MNo::Such::Module', PERL_UNICODE: 'SDA', LC_ALL: 'xx_XX' };
      expect(await runOn(board, body, { env })).toEqual([]);
      expect(board.emulator.glass().pixels.includes(255)).toBe(false);
    });

    test.each([
      ['idle', "process.kill(process.pid, 'SIGKILL');", 0],
      ['in a long batch', DRAW, 1],
    ])('ends with a program that is killed, %s', async (_, work, lastTransfers) => {
      const board = new Board(PANEL);
      const body = `${opening(PANEL, 'i2c:1,chunkSize=1')}
        console.log(children()[0]);
        await heard();
        ${work}`;
      let [pid, sent] = [];
      function onOutput(line, { child, say }) {
        [pid, sent] = [Number(line), board.transfers.length];
        const ended = once(child, 'exit').then(() => 0);
        board.fault = () => {
          child.kill('SIGKILL');
          return ended;
        };
        say();
      }
      const machine = await startMachine(board);
      onTestFinished(machine.close);
      await machine.run(body, { onOutput, exit: 'SIGKILL' });
      await vi.waitUntil(() => !isAlive(pid), { timeout: 30_000, interval: 5 });
      expect(board.transfers.length - sent).toBe(lastTransfers);
    });
  },
  'perl',
);

describeWithShim('the route is chosen', () => {
  let folder;
  /** A copy of the build, from which koffi cannot be found. */
  let library;
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'oledkit-lean-'));
    cpSync(join(ROOT, 'dist'), join(folder, 'dist'), {
      recursive: true,
      filter: (file) => !file.endsWith('.ts'),
    });
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    library = pathToFileURL(join(folder, 'dist/index.js'));
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  const SHOW = `const [{ status, message, remedy }] = await oledkit.diagnoseBuses();
    if (status !== 'ok') return message + ' ' + remedy;
    ${opening(PANEL, 'i2c:1')} ${DRAW}
    return message;`;
  const unforced = { OLEDKIT_SYSTEM_CALLS: undefined };

  test.skipIf(process.env.SHIM_ROUTES === 'perl')('as koffi where that loads', async () => {
    expect(await runOn(new Board(PANEL), SHOW, { env: unforced })).toMatch(/through koffi/);
  });

  test('as perl without koffi', async () => {
    const board = new Board(PANEL);
    expect(await runOn(board, SHOW, { env: unforced, library })).toMatch(/through perl.*koffi/);
    expectScene(board);
  });

  test('never as perl where koffi is asked for', async () => {
    const env = { OLEDKIT_SYSTEM_CALLS: 'koffi' };
    expect(await runOn(new Board(PANEL), opening(PANEL, 'i2c:1'), { env, library })).toEqual({
      code: 'MISSING_DEPENDENCY',
      message: expect.stringMatching(/needs the koffi package/),
    });
  });

  test('as perl on ARMv6, where neither thread may load koffi', async () => {
    const body = `Object.defineProperty(process, 'arch', { value: 'arm' });
      process.getBuiltinModule = () => ({ machine: () => 'armv6l' });
      const message = await (async () => { ${SHOW} })();
      return [message, readFileSync('/proc/self/maps', 'utf8').includes('koffi')];`;
    expect(await runOn(new Board(PANEL), body, { env: unforced })).toEqual([
      expect.stringMatching(/through perl.*ARMv6/),
      false,
    ]);
  });

  test('or else the error names both', async () => {
    const body = `process.env.PATH = '/no/such/folder'; ${SHOW}`;
    expect(await runOn(new Board(PANEL), body, { env: unforced, library })).toMatch(
      /need koffi or perl.*apt install perl-base/,
    );
  });
});
