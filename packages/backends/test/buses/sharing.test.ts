import { setImmediate as nextTurn } from 'node:timers/promises';
import * as oledkit from 'oledkit';
import { expect, test, vi } from 'vitest';
import { expectGlass } from '../support/glass.js';
import { Board, PARALLEL, PINS } from './rig/board.js';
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

const EBUSY = '16';
const [PANEL, SECOND] = ['ssd1306-64x32', 'ssd1306-96x16'];
const SPI = 'spi:0.0,dc=25,reset=24';

function expectBothRight(board) {
  expectGlass(board.emulator, sceneOnGlass(oledkit, PANEL));
  expectGlass(board.second, sceneOnGlass(oledkit, SECOND));
  expect([board.resets, board.heldAtEnd]).toEqual([1, []]);
}

describeOnBothRoutes('sharing', () => {
  test('two panels on one D/C and RES open and flush at once, and never interleave', async () => {
    const board = new Board(PANEL, { second: SECOND });
    board.fault = () => nextTurn(0);
    const body = `const displays = await Promise.all([
        oledkit.openDisplay({ panel: '${PANEL}', transport: '${SPI},chunkSize=64' }),
        oledkit.openDisplay({ panel: '${SECOND}', transport: 'spi:0.1,dc=25,reset=24,gpioChip=4,chunkSize=64' }),
      ]);
      await Promise.all(displays.map(async (display) => { ${DRAW} await display.close(); }));
      return warnings;`;
    expect(await runShared(board, body)).toEqual([]);
    expectBothRight(board);
    const changes = board.transfers.filter(({ select }, at, all) => select !== all[at - 1]?.select);
    expect(changes.length).toBeLessThanOrEqual(4);
  });

  test('a panel on another bus does not reset the first, and keeps RES when that closes', async () => {
    const board = new Board(PANEL, { second: SECOND });
    const body = `${opening(PANEL, SPI)} ${DRAW}
      ${opening(SECOND, 'i2c:1,address=0x3d,reset=24', { as: 'second' })}
      await display.close();
      console.log('one left');
      await heard();
      draw(second.surface);
      await second.flush();
      await second.close();`;
    async function onOutput(_, { say }) {
      await board.until(() => !board.modes.has(PINS.dc));
      expect([...board.modes]).toEqual([[PINS.reset, 'high']]);
      say();
    }
    expect(await runShared(board, body, { onOutput })).toBeNull();
    expectBothRight(board);
  });

  test("a touch screen takes the display's GPIO chip, and leaves their RES alone", async () => {
    const board = Object.assign(new Board(PANEL), { touchReset: PINS.reset });
    const body = `${opening(PANEL, 'i2c:1,reset=24,gpioChip=0')} ${DRAW}
      const touch = await oledkit.openTouch({ display, reset: 24, interrupt: 4, address: 0x14 });
      console.log('ready');
      const { type } = await new Promise((resolve) => touch.on('down', resolve));
      await Promise.all([touch.close(), display.close()]);
      return type;`;
    const onOutput = () => board.touch.press(400, 240);
    expect(await runShared(board, body, { onOutput })).toBe('down');
    expectGlass(board.emulator, sceneOnGlass(oledkit, PANEL));
    expect([board.resets, board.chips.get(4), board.heldAtEnd]).toEqual([1, 0, []]);
  });

  test('the lines of a worker thread come free, whether it throws or is terminated', async () => {
    const body = `const { Worker } = await import('node:worker_threads');
      for (const ending of ['throw new Error()', 'parentPort.postMessage(0); setInterval(() => {}, 1000)']) {
        const source = \`import * as oledkit from '\${LIBRARY}'; import { parentPort } from 'node:worker_threads';
          ${opening(PANEL, SPI)} await oledkit.openTouch({ display, interrupt: 4 }); \${ending}\`;
        const worker = new Worker(new URL('data:text/javascript,' + encodeURIComponent(source)), { execArgv: [] });
        worker.on('error', ({ message }) => message && warnings.push(message)).on('message', () => worker.terminate());
        await new Promise((resolve) => worker.on('exit', resolve));
      }
      ${opening(PANEL, SPI, { exclusive: true })}
      await display.close();
      return warnings;`;
    const board = new Board(PANEL);
    expect(await runOn(board, body)).toEqual([]);
    expect([board.resets, board.heldAtEnd]).toEqual([3, []]);
  });

  test('a second program is told of the first, until that is killed', async () => {
    const machine = await startMachine(new Board(PANEL, { second: SECOND }));
    const open = (transport, exclusive) => `await (async () => {
      const transport = new oledkit.I2cTransport(${JSON.stringify(transport)});
      const error = await transport.open(oledkit.getPanel('${PANEL}'), { exclusive: ${exclusive} }).catch((error) => error);
      await transport.close();
      return error ? error.code + ' ' + error.message : warnings.splice(0).join();
    })()`;
    const second = `const outcomes = [${open({}, false)}, ${open({}, true)}, ${open({ address: 0x3d }, true)}];
      console.log('kill it');
      await heard();
      for (let tries = 0; tries < 100 && ${open({}, true)}; tries++) await sleep(20);
      return [...outcomes, ${open({}, true)}];`;
    let outcomes;
    let pid;
    function onOutput(_, { child }) {
      pid = child.pid;
      outcomes = machine.run(second, {
        onOutput: (_, { say }) => child.on('close', say).kill('SIGKILL'),
      });
    }
    try {
      await machine.run(`${opening(PANEL, 'i2c:1')} console.log('open'); await heard();`, {
        onOutput,
        exit: 'SIGKILL',
      });
      const problem = `The panel at 0x3c on /dev/i2c-1 is already open in process ${pid}, ".+"`;
      expect(await outcomes).toEqual([
        expect.stringMatching(`^${problem}`),
        expect.stringMatching(`^DEVICE_BUSY ${problem}`),
        '',
        '',
      ]);
    } finally {
      machine.close();
    }
  });
});

describeWithShim('sharing within one program', () => {
  test('two parallel panels share all but their chip selects', async () => {
    const transport = `parallel:8080,${PARALLEL},wr=23`;
    const board = new Board(PANEL, { second: SECOND });
    const body = `${opening(PANEL, transport)}
      ${opening(SECOND, transport.replace('cs=22', `cs=${PINS.secondSelect}`), { as: 'second' })}
      await Promise.all([display, second].map(async (display) => { ${DRAW} await display.close(); }));`;
    expect(await runShared(board, body)).toBeNull();
    expectBothRight(board);
  });

  test('parallel panels with no chip select share nothing', async () => {
    const body = `const options = { bus: '8080', data: [5, 6, 12, 13, 16, 19, 20, 21], dc: 25, wr: 23 };
      const transports = [1, 2].map(() => new oledkit.ParallelTransport(options));
      await transports[0].open(oledkit.getPanel('${PANEL}'));
      const code = await transports[1].open(oledkit.getPanel('${PANEL}')).catch(({ code }) => code);
      for (const transport of transports) await transport.close();
      return code;`;
    expect(await runShared(new Board(PANEL), body)).toBe('DEVICE_BUSY');
  });

  test('RES is pulsed for its only holder, and never over a picture that another has kept', async () => {
    const board = new Board(PANEL, { second: SECOND, strict: false });
    const body = `${opening(PANEL, SPI, { keep: true })} ${DRAW}
      ${opening(SECOND, 'spi:0.1,dc=25,reset=24', { as: 'second' })}
      await second.transport.reset();
      await display.close();
      console.log('alone');
      await heard();
      await second.transport.reset();
      await second.close();`;
    function onOutput(_, { say }) {
      expect(board.resets).toBe(0);
      say();
    }
    expect(await runShared(board, body, { onOutput })).toBeNull();
    expect(board.resets).toBe(1);
  });

  test('a line that is about to come free is waited for', async () => {
    const board = new Board(PANEL);
    const claim = vi.spyOn(board, 'claim').mockReturnValueOnce(EBUSY).mockReturnValueOnce(EBUSY);
    const body = `${opening(PANEL, 'spi:0.0,dc=25')} await display.close();`;
    expect(await runShared(board, body)).toBeNull();
    expect(claim).toHaveBeenCalledTimes(3);
  });

  test('an SPI panel that is open already is refused under exclusive', async () => {
    const body = `${opening(PANEL, SPI)}
      const again = { panel: '${PANEL}', transport: '${SPI}', exclusive: true };
      const code = await oledkit.openDisplay(again).then((other) => other.close(), ({ code }) => code);
      await display.close();
      return code;`;
    expect(await runShared(new Board(PANEL), body)).toBe('DEVICE_BUSY');
  });

  test('a panel that is opened twice warns, and a line in two roles is refused', async () => {
    const body = `${opening(PANEL, SPI)} ${opening(PANEL, SPI, { as: 'again' })}
      const clash = { panel: '${SECOND}', transport: 'spi:0.1,dc=24' };
      const { message } = await oledkit.openDisplay(clash).catch((error) => error);
      await Promise.all([display.close(), again.close()]);
      return [...warnings, message];`;
    expect(await runShared(new Board(PANEL), body)).toEqual([
      expect.stringMatching(/spidev0\.0 is already open in this very program/),
      expect.stringMatching(/GPIO 24 \(dc\).*That is this program/),
    ]);
  });
});
