import { GUARD_HEADERS, isFromOtherSite, isLoopbackHost } from '@oledkit/core/internal';
import { expect, test } from 'vitest';

test('only the names of this machine are loopback hosts, on any port', () => {
  const own = ['localhost', 'LOCALHOST:8306', '127.0.0.1', '127.10.200.3:65535', '[::1]:80'];
  const others = [
    undefined,
    '',
    'localhost.example',
    'my-localhost',
    '127.0.0.1.example',
    '127.0.1',
    '192.0.2.1',
    'localhost:',
    'localhost:web',
    '[::2]',
  ];
  expect([...own, ...others].filter((host) => isLoopbackHost(host))).toEqual(own);
});

test.each([
  ['a program', {}, '/pages', false],
  [
    'its own page',
    { origin: 'http://localhost:8306', 'sec-fetch-site': 'same-origin' },
    '/pages',
    false,
  ],
  ['a link to the front page', { 'sec-fetch-site': 'cross-site' }, '/', false],
  ['a script on another port', { origin: 'http://localhost:3000' }, '/', true],
  ['a sandboxed frame', { origin: 'null' }, '/pages', true],
  ['a tag on another site', { 'sec-fetch-site': 'cross-site' }, '/pages', true],
  ['a tag on another port', { 'sec-fetch-site': 'same-site' }, '/pages', true],
])('a request is told by its sender: %s', (_, headers, path, isForeign) => {
  expect(isFromOtherSite({ host: 'localhost:8306', ...headers }, path)).toBe(isForeign);
});

test('a response may not be cached, framed, embedded or sniffed', () => {
  expect(Object.fromEntries(GUARD_HEADERS)).toEqual({
    'Cache-Control': 'no-store',
    'Content-Security-Policy': expect.stringMatching(/default-src 'self'.*frame-ancestors 'none'/),
    'Cross-Origin-Resource-Policy': 'same-origin',
    'X-Content-Type-Options': 'nosniff',
  });
});
