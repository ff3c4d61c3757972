import { expect, test, vi } from 'vitest';
import { Inbox } from '../../src/linux/system/inbox.js';

test('the process is held while a reply or a reading is expected', async () => {
  const holds = [];
  const inbox = new Inbox((isExpecting) => holds.push(isExpecting));
  const replies = [inbox.ask(() => {}), inbox.ask(() => {})];
  for (const reply of ['first', 'second']) inbox.deliverReply(reply);
  inbox.watch(3, {});
  expect([inbox.unwatch(3), await Promise.all(replies)]).toEqual([true, ['first', 'second']]);
  expect(holds).toEqual([true, true, true, false, true, false]);
});

test('the first failure reaches all that is expected, and leaves the holding to the system', async () => {
  const [hold, onError, failure] = [vi.fn(), vi.fn(), new Error('Stopped')];
  const inbox = new Inbox(hold);
  const reply = inbox.ask(() => {});
  inbox.watch(3, { onError });
  hold.mockClear();
  for (const error of [failure, new Error('Later')]) inbox.fail(error);
  await expect(reply).rejects.toBe(failure);
  await expect(inbox.ask(() => {})).rejects.toBe(failure);
  expect(() => inbox.watch(4, {})).toThrow(failure);
  expect([inbox.unwatch(3), onError.mock.calls, hold.mock.calls]).toEqual([false, [[failure]], []]);
});
