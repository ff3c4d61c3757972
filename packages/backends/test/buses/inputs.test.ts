import { expect, test } from 'vitest';
import { Board } from './rig/board.js';
import { describeOnBothRoutes, runOn } from './rig/run.js';

/** Opens three lines through the internal part, and gathers what they tell. */
const WATCHING = `
  const { openInputLines } = await import(new URL('backends/linux.js', LIBRARY));
  const edges = [], errors = [];
  let onEdge = () => {};
  const edgeCount = (count) => new Promise((resolve) => (onEdge = () => edges.length >= count && resolve()));
  const requests = [[5, 'pull-up'], [6, 'pull-down'], [13, 'none']].map(([line, bias]) => ({ name: 'key', line, bias }));
  const lines = await openInputLines(undefined, requests, {
    onEdge: (edge) => { edges.push(edge); onEdge(); },
    onError: ({ code }) => errors.push(code),
  });`;

describeOnBothRoutes('input lines', (route) => {
  test('give their levels, and every edge in order with its time, and hold no pool thread', async () => {
    const board = new Board('ssd1306-64x32');
    board.setInput(13, 1);
    const bounces = Array.from({ length: 41 }, (_, step) => [step / 20, 5, step % 2]);
    const trace = [...bounces, [7.5, 6, 1], [9, 13, 0]];
    // Nothing but the lines keeps the program alive.
    const body = `${WATCHING}
      await (await import('node:fs/promises')).stat('/');
      console.log('ready');
      await edgeCount(${trace.length});
      const age = Number(process.hrtime.bigint()) / 1e6 - edges[0].time;
      const result = { first: lines.levels, last: await lines.read(), edges, age, errors };
      await lines.close();
      return result;`;
    const { first, last, edges, age, errors } = await runOn(board, body, {
      env: { UV_THREADPOOL_SIZE: '1' },
      onOutput: () => board.play(trace),
    });
    expect([first, last, errors]).toEqual([[1, 0, 1], [0, 1, 0], []]);
    expect(edges.map(({ time, line, level }) => [time - edges[0].time, line, level])).toEqual(
      trace.map(([at, line, level]) => [expect.closeTo(at, 3), line, level]),
    );
    expect(age).toBeGreaterThanOrEqual(1000);
    expect(age).toBeLessThan(60_000);
    expect(Object.fromEntries(board.pulls)).toEqual({ 5: 'up', 6: 'down', 13: 'none' });
    expect(board.heldAtEnd).toEqual([]);
  });

  if (route !== 'perl') return;
  test("outlive their child's death, and tell what changed meanwhile", async () => {
    const board = new Board('ssd1306-64x32');
    const body = `${WATCHING}
      hurry();
      process.kill(children()[0], 'SIGKILL');
      console.log('killed');
      await edgeCount(1);
      console.log('back');
      await edgeCount(2);
      await lines.close();
      return { errors, edges: edges.map(({ line, level }) => [line, level]) };`;
    const onOutput = (line) => (line === 'killed' ? board.setInput(5, 0) : board.setInput(6, 1));
    expect(await runOn(board, body, { onOutput })).toEqual({
      errors: ['TRANSFER_FAILED'],
      edges: [
        [5, 0],
        [6, 1],
      ],
    });
  });
});
