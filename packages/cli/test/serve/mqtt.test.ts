import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { userInfo } from 'node:os';
import mqtt from 'mqtt';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { temporaryFolder } from '../../../image/test/support/folder.js';
import { asPage, block, startService, until } from './service.js';

const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };
const hasMosquitto = !spawnSync('mosquitto', ['-h'], { env }).error;
const TOPIC = 'oledkit/hall';
const CONFIG = 'homeassistant/device/oledkit_hall/config';

// Only the pause between attempts is shortened.
const links = vi.hoisted(() => []);
vi.mock('mqtt', async (original) => {
  const { default: real } = await original();
  function connect(url, options) {
    links.push(real.connect(url, { ...options, reconnectPeriod: options.reconnectPeriod && 20 }));
    return links.at(-1);
  }
  return { default: { connect, connectAsync: real.connectAsync } };
});
afterEach(() => void vi.unstubAllEnvs());

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** A mosquitto on loopback, which keeps its retained messages across a restart. */
async function makeBroker(password) {
  const path = temporaryFolder();
  const port = await freePort();
  const lines = [
    `listener ${port} 127.0.0.1`,
    `user ${userInfo().username}`,
    'set_tcp_nodelay true',
  ];
  lines.push('persistence true', `persistence_location ${path()}/`, `allow_anonymous ${!password}`);
  if (password) {
    spawnSync('mosquitto_passwd', ['-b', '-c', path('users'), 'panel', password]);
    chmodSync(path('users'), 0o600);
    lines.push(`password_file ${path('users')}`);
  }
  writeFileSync(path('conf'), `${lines.join('\n')}\n`);
  const url = `mqtt://127.0.0.1:${port}`;
  let child: ReturnType<typeof spawn> | undefined;
  const broker = {
    url,
    flags: `--mqtt ${url} --name hall`,
    async start() {
      let said = '';
      child = spawn('mosquitto', ['-c', path('conf')], { env });
      child.stderr.on('data', (text) => (said += text));
      await until(() => expect(said).toContain('running'));
      return broker;
    },
    async stop() {
      if (child?.kill()) await once(child, 'exit');
    },
    signal: (name) => child.kill(name),
    /** Another client, which hears everything. */
    async join() {
      const client = await mqtt.connectAsync(url, { reconnectPeriod: 0 });
      onTestFinished(() => void client.end(true));
      const heard = [];
      client.on('error', () => {}).on('message', (topic, bytes) => heard.push([topic, `${bytes}`]));
      await client.subscribeAsync('#');
      const full = (topic) => (topic.startsWith('homeassistant') ? topic : `${TOPIC}/${topic}`);
      const on = (topic) => heard.filter(([one]) => one === full(topic)).map(([, text]) => text);
      return {
        on,
        jsonOn: (topic) => on(topic).map((text) => JSON.parse(text)),
        online: () => until(() => expect(on('status').at(-1)).toBe('online')),
        send: (topic, body, retain = false) =>
          client.publishAsync(
            full(topic),
            body.constructor === Object ? JSON.stringify(body) : body,
            { retain, qos: 1 },
          ),
      };
    },
  };
  onTestFinished(broker.stop);
  return broker;
}

const pageIds = async (service) => (await service.get('/pages')).map(({ id }) => id);

describe.skipIf(!hasMosquitto)('with mosquitto', () => {
  test('takes pages, notices and settings, and tells its state, events and errors', async () => {
    const broker = await (await makeBroker()).start();
    const other = await broker.join();
    const service = await startService(
      `${broker.flags} --listen none --buttons red=4 --no-discovery`,
    );
    await other.online();
    await other.send('pages/a', block(10));
    await other.send('pages/b', block(20));
    await other.send('display/set', { page: 'b', brightness: 0.5 });
    await service.shows(block(20));
    await until(() =>
      expect(other.jsonOn('display').at(-1)).toEqual({ on: true, brightness: 0.5, page: 'b' }),
    );
    await other.send('notices', { view: 'Door', duration: 0 });
    await until(() => expect(service.glass()).not.toEqual(asPage(block(20))));
    await other.send('notices', '');
    await other.send('pages/b', '');
    await other.send('display/set', '');
    await other.send('pages/a', { kind: 'metre' });
    await other.send('pages/a/b', 'a');
    await other.send('pages/a', Buffer.alloc(4 * 2 ** 20 + 1));
    await until(() =>
      expect(other.jsonOn('errors')).toEqual([
        { topic: `${TOPIC}/pages/a`, error: expect.stringContaining('"meter"') },
        { topic: `${TOPIC}/pages/a/b`, error: expect.stringContaining('ID must be') },
        { topic: `${TOPIC}/pages/a`, error: expect.stringContaining('4 MiB') },
      ]),
    );
    await service.shows(block(10));
    service.buttons.press('red');
    await until(() => expect(other.jsonOn('events')).toEqual([{ type: 'press', button: 'red' }]));
    for (let count = 0; count < 30; count++) await other.send('pages/a', '{');
    await until(() => expect(other.on('errors')).toHaveLength(33));
    expect(service.log.match(/was refused/g)).toHaveLength(20);
    expect(await service.stop()).toBe(0);
    await until(() => expect(other.on('status')).toEqual(['online', 'offline']));
    expect(other.on(CONFIG)).toEqual([]);
  });

  test('takes retained pages but no retained notice, and leaves a will', async () => {
    const broker = await (await makeBroker()).start();
    const other = await broker.join();
    await other.send('notices', { view: 'Old', duration: 0 }, true);
    await other.send('pages/a', block(10), true);
    const service = await startService(broker.flags);
    await other.online();
    await other.send('pages/a', block(11));
    await service.shows(block(11));
    links.at(-1).stream.destroy();
    await until(() => expect(other.on('status')).toEqual(['online', 'offline', 'online']));
    await service.shows(block(10));
    expect(links.at(-1).options).toMatchObject({ clientId: 'oledkit-hall', clean: true });
    expect(service.log).toContain(`No connection to ${broker.url}: it was closed. Trying again.`);
    // Node's error when every address of a host refuses.
    links.at(-1).emit('error', Object.assign(new AggregateError([]), { code: 'ECONNREFUSED' }));
    expect(service.log).toContain(`${broker.url}: ECONNREFUSED. Trying again.`);
  });

  test('waits for the broker, and after its restart brings back nothing stale', async () => {
    const broker = await makeBroker();
    const service = await startService(`${broker.flags} --buttons red=4`);
    await until(() => expect(service.log).toMatch(/No connection to mqtt:.*ECONNREFUSED/));
    let other = await (await broker.start()).join();
    await other.online();
    await other.send('pages/dead', { view: 'Sender died', lifetime: 60_000 }, true);
    await other.send('display/set', { brightness: 0.1 }, true);
    await until(async () =>
      expect(await service.get('/display')).toMatchObject({ brightness: 0.1 }),
    );
    await service.call('DELETE /pages/dead');
    await service.call('PUT /display', { brightness: 0.9 });
    await broker.stop();
    await until(() => expect(service.log.match(/ECONNREFUSED/g)).toHaveLength(2));
    service.buttons.press('red');
    other = await (await broker.start()).join();
    await until(() => expect(service.log.match(/connected to/g)).toHaveLength(2));
    await until(async () => {
      await other.send('pages/new', 'New');
      expect(await pageIds(service)).toEqual(['new']);
    });
    await until(() =>
      expect(other.jsonOn('display').at(-1)).toMatchObject({ brightness: 0.9, page: 'new' }),
    );
    expect(other.on('events')).toEqual([]);
    await broker.stop();
    expect(await service.stop()).toBe(0);
  });

  test('announces one device to Home Assistant, and again when that starts', async () => {
    const broker = await (await makeBroker()).start();
    await startService(`${broker.flags} --buttons red=4 --knob a=5,b=6`);
    const other = await broker.join();
    await other.online();
    const [config] = other.jsonOn(CONFIG);
    const eventsWhen = (condition) => ({
      platform: 'event',
      state_topic: `${TOPIC}/events`,
      value_template: `{% if ${condition} %}{{ dict(value_json, event_type=value_json.type) | to_json }}{% endif %}`,
    });
    expect(config).toMatchObject({
      device: { identifiers: ['oledkit_hall'], name: 'hall', model: 'ssd1306-128x64' },
      origin: { name: 'oledkit' },
      availability_topic: `${TOPIC}/status`,
      components: {
        notice: { platform: 'notify', command_topic: `${TOPIC}/notices` },
        display: {
          platform: 'light',
          schema: 'template',
          command_topic: `${TOPIC}/display/set`,
          state_topic: `${TOPIC}/display`,
        },
        button_red: {
          ...eventsWhen("value_json.get('button') == 'red'"),
          event_types: ['press', 'long-press'],
        },
        knob: {
          ...eventsWhen("'clockwise' in value_json.type or value_json.get('button') == 'knob'"),
          event_types: ['clockwise', 'counterclockwise', 'press', 'long-press'],
        },
        menu: { ...eventsWhen("value_json.type == 'item'"), event_types: ['item'] },
      },
    });
    for (const [key, { unique_id }] of Object.entries(config.components)) {
      expect(unique_id).toBe(`oledkit_hall_${key}`);
    }
    await other.send('homeassistant/status', 'offline');
    await other.send('homeassistant/status', 'online');
    await other.send('pages/a', '{');
    await until(() => expect(other.on('errors')).toHaveLength(1));
    expect(other.jsonOn(CONFIG)).toEqual([config, config]);
  });

  test('ends even if the broker has stalled', async () => {
    const broker = await (await makeBroker()).start();
    const service = await startService(broker.flags);
    await (await broker.join()).online();
    broker.signal('SIGSTOP');
    const code = await service.stop().finally(() => broker.signal('SIGCONT'));
    expect(code).toBe(0);
  });

  test('takes a password from the environment or a file, and never prints it', async () => {
    const broker = await (await makeBroker('s3cret word')).start();
    const flags = broker.flags.replace('://', '://panel@');
    vi.stubEnv('OLEDKIT_MQTT_PASSWORD', 's3cret but wrong');
    const refused = await startService(flags);
    await until(() => expect(refused.log).toMatch(/Not authorized/));
    let attempts = 0;
    links.at(-1).on('error', () => attempts++);
    await until(() => expect(attempts).toBeGreaterThan(1));
    await refused.stop();
    const file = temporaryFolder()('password');
    writeFileSync(file, 's3cret word\n');
    const accepted = await startService(`${flags} --mqtt-password-file ${file}`);
    await until(() => expect(accepted.log).toContain('connected to'));
    expect(refused.log.match(/No connection/g)).toHaveLength(1);
    expect(refused.log + accepted.log).not.toContain('s3cret');
  });
});
