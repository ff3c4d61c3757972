import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { temporaryFolder } from '../../../image/test/support/folder.js';
import { helpOf } from '../../src/serve/help.js';
import { httpSettingsOf, mqttSettingsOf } from '../../src/serve/settings.js';
import { block, launch, litPng, startService, until } from './service.js';

const MEBIBYTE = 2 ** 20;
afterEach(() => void vi.unstubAllEnvs());

test('a bad request is told why, and what showed stays', async () => {
  const service = await startService();
  await service.call('PUT /pages/a', block(9));
  const png = Buffer.from(await litPng(8, 8));
  const image = { kind: 'picture', value: png.toString('base64') };
  const huge = Buffer.from(
    'GIF89a\x90\x13\x90\x13\x80\0\0\0\0\0\xff\xff\xff,\0\0\0\0\x90\x13\x90\x13\0\x02\x02D\x01\0;',
    'latin1',
  );
  for (const [route, body, status, reason, headers] of [
    ['PUT /pages/a', '', 400, /empty/],
    ['PUT /pages/a', '{\n"kind": "text",\n}', 400, /JSON cannot be read.*line 3/],
    ['PUT /pages/a', 'Hi', 400, /JSON cannot be read/, { 'content-type': 'application/json' }],
    ['PUT /pages/a', '[{"kind": "text"}]', 400, /"column"/],
    ['PUT /pages/a', { kind: 'metre' }, 400, /view.kind .* "meter"/],
    ['PUT /pages/a', { kind: 'text', color: 'ornge' }, 400, /orange/],
    ['PUT /pages/a', { view: 'a', lifetme: 1 }, 400, /Did you mean "lifetime"/],
    ['PUT /pages/a', { kind: 'text', lifetime: 1 }, 400, /beside the view/],
    ['POST /notices', { kind: 'text', duration: 1 }, 400, /beside the view/],
    ['POST /notices', { kind: 'notice', duration: 1 }, 400, /view.value is missing/],
    ['PUT /pages/a', { view: 'a', duration: -1 }, 400, /duration, in milliseconds, must/],
    ['PUT /pages/a', { view: 'a', lifetime: 2 ** 31 }, 400, /lifetime, in milliseconds, must/],
    ['PUT /pages/a?lifetime=5s', 'a', 400, /lifetime.*"5s"/],
    ['PUT /pages/a?ttl=5', 'a', 400, /no key "ttl". It can be duration, /],
    ['PUT /pages/a', Buffer.from('21 °C', 'latin1'), 400, /UTF-8/],
    ['PUT /pages/a', Buffer.from('PK\x03\x04\0\0'), 400, /neither text/],
    ['PUT /pages/a', png.subarray(0, 40), 400, /view.value: .*picture/],
    ['PUT /pages/a', huge, 413, /pixels/],
    [
      'PUT /pages/a',
      { kind: 'row', children: Array(33).fill(image) },
      413,
      /children\[32\].* 32 pictures/,
    ],
    [
      'PUT /pages/a',
      `${'{"kind":"row","children":['.repeat(1e4)}${']}'.repeat(1e4)}`,
      413,
      /32 views/,
    ],
    ['PUT /pages/a', 'a'.repeat(20_001), 413, /20000 characters/],
    ['PUT /pages/a', `{"a":[${'0,'.repeat(99_998)}0]}`, 400, /kind is missing/],
    ['PUT /pages/a', `{"a":[${'0,'.repeat(99_999)}0]}`, 413, /100000 values/],
    ['PUT /display', '['.repeat(100_001), 413, /100000 values/],
    ['PUT /pages/a', Buffer.alloc(4 * MEBIBYTE + 1), 413, /4 MiB/, { connection: 'keep-alive' }],
    [
      'PUT /pages/a',
      Buffer.alloc(4 * MEBIBYTE + 1),
      413,
      /4 MiB/,
      { connection: 'keep-alive', 'transfer-encoding': 'chunked' },
    ],
    ['PUT /pages/a/b', 'a', 400, /ID must be/],
    ['PUT /pages/%zz', 'a', 400, /ID must be .*"%zz"/],
    [`DELETE /pages/${'a'.repeat(65)}`, '', 400, /ID must be/],
    ['POST /notices', { view: 'a', key: 'a b' }, 400, /key must be/],
    ['PUT /display', 'on', 400, /JSON/],
    ['PUT /display', '[]', 400, /an object such as/],
    ['PUT /display', { on: 'off' }, 400, /on must be true or false/],
    ['PUT /display', { on: false, brightness: 128 }, 400, /from 0 to 1/],
    ['PUT /display', { brigthness: 1 }, 400, /Did you mean "brightness"/],
    ['PUT /display', { on: false, page: 'aa' }, 404, /no page "aa". Did you mean "a"/],
    ['GET /page', '', 404, /GET \/ lists/],
    ['GET /notices', '', 405, /takes POST, PUT, DELETE, not GET/],
    ['GET /', '', 200, /PUT, DELETE \/pages\/ID/],
  ]) {
    const answer = await service.call(route, body, headers);
    expect([answer.status, answer.text], route).toEqual([status, expect.stringMatching(reason)]);
  }
  await service.settle();
  await service.shows(block(9));
});

test('pictures count towards the memory that pages may take', async () => {
  const service = await startService();
  const value = { width: 1000, height: 1000, format: 'row', data: btoa('\0'.repeat(125_000)) };
  const statuses = [];
  for (let count = 0; count < 17; count++)
    statuses.push((await service.call(`PUT /pages/p${count}`, { kind: 'picture', value })).status);
  expect(statuses).toEqual([...Array(16).fill(204), 409]);
});

test('a body is asked for only if it is wanted, and a sender may leave halfway', async () => {
  const service = await startService();
  const head = (length) =>
    `PUT /pages/a HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\nContent-Length: ${length}\r\n\r\n`;
  const [large, small] = [4 * MEBIBYTE + 1, 4 * MEBIBYTE].map((length) =>
    service.dial(head(length)),
  );
  await until(() => expect(large.heard).toMatch(/^HTTP\/1.1 413/));
  await until(() => expect(small.heard).toMatch(/^HTTP\/1.1 100/));
  await once(small.end('half'), 'close');
  expect(await service.get('/pages')).toEqual([]);
});

test('a client that reads only after it has sent everything still learns why', async () => {
  const service = await startService();
  const length = 16 * MEBIBYTE;
  const head = `PUT /pages/a HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nContent-Length: ${length}`;
  const socket = service.dial(`${head}\r\n\r\n`);
  await until(() => expect(socket.heard).toContain('4 MiB'));
  socket.write(Buffer.alloc(length));
  expect(await once(socket, 'close')).toEqual([false]);
  expect(socket.writableLength).toBe(0);
});

test('a body cannot name a file or a URL', async () => {
  const service = await startService();
  const file = temporaryFolder()('lit.png');
  writeFileSync(file, await litPng(8, 8));
  const asked = vi.fn((_, response) => response.end(readFileSync(file)));
  const server = createServer(asked).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  for (const name of [
    file,
    `file://${file}`,
    `http://127.0.0.1:${server.address().port}/lit.png`,
  ]) {
    const svg = `<svg xmlns="http://www.w3.org/2000/svg"><image href="${name}"/></svg>`;
    const bodies = [
      { kind: 'picture', value: name },
      { kind: 'picture', value: btoa(svg) },
      { kind: 'text', value: 'a', font: name },
      svg,
      name,
      { kind: 'text', value: name, size: 'fit', $schema: name },
    ];
    const statuses = [];
    for (const body of bodies) statuses.push((await service.call('PUT /pages/a', body)).status);
    expect(statuses).toEqual([400, 400, 400, 415, 204, 204]);
    await service.shows({ kind: 'text', value: name, size: 'fit' });
  }
  expect(asked).not.toHaveBeenCalled();
});

test('32 programs may listen and 64 connect; the next is told why', async () => {
  const service = await startService();
  const ask = async (path) => {
    const socket = service.dial(`GET ${path} HTTP/1.1\r\nHost: localhost\r\n\r\n`);
    await once(socket, 'data');
    return socket;
  };
  const sockets = [];
  for (let count = 0; count < 65; count++) sockets.push(await ask(count < 33 ? '/events' : '/'));
  const statuses = sockets.map(({ heard }) => heard.split(' ')[1]);
  expect(statuses).toEqual([...Array(32).fill('200'), '429', ...Array(31).fill('200'), '429']);
  await until(() => expect(sockets[32].heard).toContain('32 programs listen'));
  await until(() => expect(sockets[64].heard).toContain('64 connections'));
  sockets[0].destroy();
  await until(async () => expect((await ask('/events')).heard).toContain('200 OK'));
});

describe('who may send', () => {
  const statusOf = async (service, headers) =>
    (await service.call('PUT /pages/a', 'a', headers)).status;

  test('with no token, no web page of another site', async () => {
    const service = await startService();
    expect(await statusOf(service, { host: 'other.test' })).toBe(403);
    expect(await statusOf(service, { origin: 'http://other.test' })).toBe(403);
    expect(await statusOf(service, { 'sec-fetch-site': 'cross-site' })).toBe(403);
    expect(await service.get('/pages')).toEqual([]);
    expect(await statusOf(service, { host: 'localhost:1', origin: 'http://localhost:1' })).toBe(
      204,
    );
    expect((await service.call('GET /')).headers['x-content-type-options']).toBe('nosniff');
  });

  test('with a token, whoever has it, under any name', async () => {
    const file = temporaryFolder()('token');
    writeFileSync(file, '\ufeffs3cret \r\nmore\r\n', 'utf16le');
    vi.stubEnv('OLEDKIT_TOKEN', 'overruled');
    const service = await startService(`--token-file ${file}`);
    const authorization = 'Bearer s3cret';
    expect(await service.call('GET /screen.png')).toMatchObject({
      status: 401,
      headers: { 'www-authenticate': 'Bearer' },
    });
    expect(await statusOf(service, { authorization: 'Bearer overruled' })).toBe(401);
    expect(await statusOf(service, { authorization, origin: 'http://other.test' })).toBe(403);
    expect(await statusOf(service, { authorization, host: 'panel.test' })).toBe(204);
    expect(service.log).not.toContain('s3cret');
  });

  // These only read the settings, so nothing ever listens beyond loopback.
  test.each(['0.0.0.0:8306', '[::]', '192.0.2.1:80', 'panel.test', '127.0.0.1.test'])(
    '%s needs a token',
    async (listen) => {
      await expect(httpSettingsOf({ listen })).rejects.toThrow(/needs a token/);
      vi.stubEnv('OLEDKIT_TOKEN', 'abc');
      expect(await httpSettingsOf({ listen })).toMatchObject({ token: 'abc' });
      vi.stubEnv('OLEDKIT_TOKEN', 'a c');
      await expect(httpSettingsOf({ listen })).rejects.toThrow(/ASCII with no spaces/);
    },
  );

  test.each([
    ['9000', { host: '127.0.0.1', port: 9000 }],
    [':9000', { host: '127.0.0.1', port: 9000 }],
    ['LocalHost', { host: '127.0.0.1', port: 8306 }],
    ['[::1]:65535', { host: '[::1]', port: 65535 }],
    ['./socket', { path: './socket' }],
    ['unix:socket', { path: 'socket' }],
  ])('%s needs none', async (listen, address) => {
    expect(await httpSettingsOf({ listen })).toEqual({ address });
  });
});

test('a Unix socket replaces a dead one, but no live one and no other file', async () => {
  const path = temporaryFolder();
  const die =
    "net.createServer().listen(process.argv[1], () => process.kill(process.pid, 'SIGKILL'))";
  spawnSync(process.execPath, ['-e', die, path('socket')]);
  expect(existsSync(path('socket'))).toBe(true);
  const service = await startService(`--listen ${path('socket')}`);
  expect(statSync(path('socket')).mode & 0o777).toBe(0o660);
  writeFileSync(path('file'), 'mine');
  for (const name of ['socket', 'file']) {
    const second = launch(`--listen ${path(name)}`);
    expect([await second.exit, second.log]).toEqual([1, expect.stringMatching(/in use.*--listen/)]);
  }
  expect((await service.call('PUT /pages/a', 'a', { host: 'any.test' })).status).toBe(204);
  await service.stop();
  expect([existsSync(path('socket')), readFileSync(path('file'), 'utf8')]).toEqual([false, 'mine']);
});

test.each([
  ['--listen 127.0.0.1:65536', /--listen must be/],
  ['--listen none', /Add --mqtt/],
  ['--token-file /dev/null', /is empty. Write the token on/],
  ['--mqtt me@127.0.0.1 --mqtt-password-file /dev/null', /is empty. Write the password on/],
  ['--mqtt mqtt://me:s3cret@127.0.0.1', /no password/],
  ['--mqtt me:s3cret@[', /no password/],
  ['--mqtt http://127.0.0.1', /such as mqtt:/],
  ['--mqtt 127.0.0.1 --name a/#', /--name must be/],
  ['--mqtt 127.0.0.1 --name +/a', /--name must be/],
  [`--mqtt 127.0.0.1 --name ${'a'.repeat(65)}`, /--name must be/],
  ['--mqtt 127.0.0.1 --discovery +/a', /--discovery must be/],
  ['--mqtt 127.0.0.1 --discovery a/+', /--discovery must be/],
  ['--buttons next', /each name once/],
  ['--buttons a=1,a=2', /each name once/],
  ['--knob a=1,b=2,buton=3', /Did you mean "button"/],
  ['--knob a=1,b=2 --buttons knob=3', /another name/],
  ['--panel-brightness 80', /--panel-brightness must be/],
  ['--lifetime -1', /--lifetime, in seconds, must be/],
])('%s is refused before the panel is touched', async (flags, message) => {
  const service = launch(flags);
  expect([await service.exit, service.emulator]).toEqual([2, undefined]);
  expect(service.log).toMatch(message);
  expect(service.log).not.toContain('s3cret');
});

test("the broker's address is kept apart from the user's name, which a password needs", async () => {
  vi.stubEnv('OLEDKIT_MQTT_PASSWORD', 'p');
  const settingsOf = (mqtt) => mqttSettingsOf({ mqtt, discovery: false });
  expect(await settingsOf('a%40b@broker.test:1/x')).toMatchObject({
    url: 'mqtt://broker.test:1',
    username: 'a@b',
    password: 'p',
  });
  expect(await settingsOf('wss://a@broker.test/mqtt')).toMatchObject({
    url: 'wss://broker.test/mqtt',
  });
  await expect(settingsOf('broker.test')).rejects.toThrow(/needs a user name/);
});

test('the help says where to send a page', () => {
  const at = (host, token) => ({ address: { host, port: 8306 }, token });
  expect(helpOf(at('127.0.0.1'))()).toEqual([
    '127.0.0.1:8306',
    expect.stringMatching(/\/pages\/NAME$/),
  ]);
  expect(helpOf(at('0.0.0.0', 's3cret'))()).toEqual([
    expect.stringMatching(/^(?!0\.0\.0\.0).+:8306$/),
    'PUT text to /pages/NAME',
    'with the token',
  ]);
  expect(helpOf(at('192.0.2.1', 's3cret'))()[0]).toBe('192.0.2.1:8306');
  expect(helpOf({ address: { path: '/run/socket' } })()[0]).toBe('/run/socket');
  expect(helpOf(undefined, 'oledkit/hall')()).toContain('MQTT: oledkit/hall/pages/NAME');
});
