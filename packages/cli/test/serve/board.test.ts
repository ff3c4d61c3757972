import { EventEmitter } from 'node:events';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { Board } from '../../src/serve/board.js';
import { eventStream } from '../../src/serve/event-stream.js';
import { MessageQueue } from '../../src/serve/message-queue.js';

const posting = (json, times) => ({ json, bytes: 0, duration: 0, lifetime: 0, ...times });
const ids = (board) => board.pages.map(({ id }) => id).join(' ');

describe('the board', () => {
  let board: Board;
  beforeEach(() => {
    vi.useFakeTimers();
    board = new Board();
  });
  afterEach(() => void vi.useRealTimers());

  test('keeps pages in the order of their IDs, and stays on the one that shows', () => {
    for (const id of ['m', 'z', 'a', 'm']) board.setPage(id, posting(id));
    expect([ids(board), board.page.id]).toEqual(['a m z', 'm']);
    const after = ['nothing', 'm', 'z', 'a'].map((id) => {
      board.deletePage(id);
      return board.page?.id;
    });
    expect(after).toEqual(['m', 'z', 'a', undefined]);
  });

  test("drops a page when its lifetime has passed since its sender's last update", () => {
    board.setPage('kept', posting(0, { lifetime: 500 }));
    board.deletePage('kept');
    board.setPage('kept', posting(0));
    board.setPage('air', posting(1, { lifetime: 1000 }));
    vi.advanceTimersByTime(900);
    board.setPage('air', posting(2, { lifetime: 1000 }));
    vi.advanceTimersByTime(999);
    expect(ids(board)).toBe('air kept');
    vi.advanceTimersByTime(1);
    expect([ids(board), vi.getTimerCount()]).toEqual(['kept', 0]);
  });

  test('holds 64 pages, which can still be updated', () => {
    for (let count = 0; count < 64; count++) board.setPage(`p${count}`, posting(0));
    expect(() => board.setPage('more', posting(0))).toThrow(/64 pages/);
    board.setPage('p0', posting('newer'));
    expect([board.pages.length, board.page.json]).toEqual([64, 'newer']);
  });

  test('holds 64 MiB of pages and notices, and a refusal changes nothing', () => {
    const half = (json, more = 0) => posting(json, { bytes: 2 ** 25 + more, lifetime: 1000 });
    board.setPage('a', half(1));
    board.addNotice('n', half(1));
    board.setPage('a', half(2));
    board.addNotice('n', half(2));
    expect(() => board.setPage('a', half(3, 1))).toThrow(/64 MiB/);
    expect(() => board.addNotice(undefined, posting(3, { bytes: 1 }))).toThrow(/64 MiB/);
    expect([board.page.json, board.notice.json]).toEqual([2, 2]);
    vi.advanceTimersByTime(1000);
    expect([board.page, board.notice]).toEqual([undefined, undefined]);
  });

  test('shows each notice for its own time, and skips one that grew stale in line', () => {
    board.addNotice(undefined, posting('first', { duration: 1000 }));
    board.addNotice(undefined, posting('stale', { duration: 1000, lifetime: 500 }));
    board.addNotice(undefined, posting('third', { duration: 2000 }));
    board.addNotice(undefined, posting('held'));
    const seen = [999, 1, 1999, 1, 1e9].map((time) => {
      vi.advanceTimersByTime(time);
      return board.notice.json;
    });
    expect(seen).toEqual(['first', 'third', 'third', 'held', 'held']);
    board.dismissNotice();
    board.dismissNotice();
    expect(board.notice).toBeUndefined();
  });

  test('ignores a dismissal or an input that has no notice to act on', () => {
    board.prolongNotice();
    board.addNotice('past', posting('past', { duration: 1000 }));
    board.addNotice(undefined, posting('held'));
    vi.advanceTimersByTime(1000);
    board.dismissNotice('key past');
    board.prolongNotice();
    vi.advanceTimersByTime(1000);
    expect(board.notice.json).toBe('held');
  });

  test('lets a notice replace one with its key, even when 32 are in line', () => {
    board.addNotice('volume', posting(1, { duration: 1000, lifetime: 1200 }));
    for (let count = 1; count < 32; count++) board.addNotice(undefined, posting('other'));
    expect(() => board.addNotice(undefined, posting(0))).toThrow(/32 notices/);
    vi.advanceTimersByTime(900);
    board.addNotice('volume', posting(2, { duration: 1000 }));
    vi.advanceTimersByTime(999);
    board.prolongNotice();
    vi.advanceTimersByTime(999);
    expect(board.notice.json).toBe(2);
    vi.advanceTimersByTime(1);
    expect(board.notice.json).toBe('other');
  });
});

test('a listener gets events and heartbeats, until it stops reading or goes', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const service = new EventEmitter();
  const listener = Object.assign(new EventEmitter(), {
    heard: '',
    writableLength: 64 * 1024,
    writeHead: () => ({ flushHeaders() {} }),
    write: (text) => (listener.heard += text),
    destroy: () => listener.emit('close'),
  });
  eventStream(service)(listener);
  service.emit('event', 1);
  vi.advanceTimersByTime(39_999);
  listener.writableLength++;
  service.emit('event', 2);
  listener.writableLength = 0;
  service.emit('event', 3);
  expect([listener.heard, vi.getTimerCount()]).toEqual(['data: 1\n\n:\n\n', 0]);
});

describe('the queue of messages', () => {
  test('keeps their order, and of those that wait for one subject only the newest', async () => {
    const queue = new MessageQueue();
    const done = [];
    let finish: () => void;
    const slow = () =>
      new Promise((resolve) => (finish = resolve)).then(() => done.push('picture'));
    const results = [queue.add('a', 0, slow)];
    await vi.waitFor(() => expect(finish).toBeDefined(), { interval: 1 });
    const add = (subject, name) => results.push(queue.add(subject, 0, () => done.push(name)));
    add('a', 'a1');
    results.push(queue.add('b', 0, () => Promise.reject(new Error('bad'))).catch(String));
    add('a', 'a2');
    add(undefined, 'notice 1');
    add(undefined, 'notice 2');
    add('a', 'a3');
    finish();
    expect(await Promise.all(results)).toContain('Error: bad');
    expect(done).toEqual(['picture', 'a2', 'notice 1', 'notice 2', 'a3']);
  });

  test.each([
    [1024, 0],
    [4, 4 * 2 ** 20],
  ])('holds %i messages of %i bytes, and lets them be replaced', async (count, bytes) => {
    const queue = new MessageQueue();
    const add = (subject, size) => queue.add(subject, size, () => 'done');
    for (let index = 0; index < count; index++) add(`p${index}`, bytes);
    const replacement = add('p0', bytes);
    await expect(add('more', 1)).rejects.toMatchObject({
      status: 429,
      message: expect.stringMatching(/Too many messages.*Send fewer/),
    });
    expect(await replacement).toBe('done');
  });
});
