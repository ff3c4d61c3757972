import { expect, test } from 'vitest';
import { noteRepeats } from '../src/menu/follow.js';
import { isSameText, shareAWord, sharedEnds } from '../src/screen/words.js';

test.each([
  ['Fan on', 'Fan off', 5],
  ['Old job', 'New job', 4],
  ['a-b', 'a+b', 2],
  ['Wait.', 'Wait...', 5],
  ['Lo', 'LLo', 2],
  ['Same', 'Same', 4],
  ['', 'Any', 0],
])('%j and %j share %i characters at their ends, and none twice', (one, other, count) => {
  expect([sharedEnds(one, other), sharedEnds(other, one)]).toEqual([count, count]);
});

test.each([
  ['At 9:59', 'At 10:00', true],
  ['12.25', '7', true],
  ['abcdef', 'abcdXY', true],
  ['abcdef', 'abcXYZ', false],
  ['abcd', 'abcdefg', false],
])('%j is %j changed by at most a third, numbers aside: %s', (one, other, isSame) => {
  expect(isSameText(one, other)).toBe(isSame);
});

test.each([
  ['Start Pump', 'Stop pump', true],
  ['Größe', 'Neue Größe', true],
  ['Job 1', 'Fan 1', false],
  ['12', '12', false],
])('%j and %j share a word: %s', (one, other, isShared) => {
  expect(shareAWord(one, other)).toBe(isShared);
});

test.each([
  ['Stop,Start', ['Start', 'Stop']],
  ['Stop,Start,Flow', ['Start']],
])('when Start,Start becomes %s, the labels that say little are %j', (after, labels) => {
  const rowsOf = (text) => text.split(',').map((label) => ({ label, kind: 'action' }));
  const repeated = new Set();
  noteRepeats([], rowsOf('Start,Start'), repeated);
  noteRepeats(rowsOf('Start,Start'), rowsOf(after), repeated);
  expect([...repeated]).toEqual(labels.map((label) => expect.stringContaining(label)));
});
