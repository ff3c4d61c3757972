// Runs `oledkit serve` in this process, on an emulated panel with emulated inputs.
import { request } from 'node:http';
import { connect } from 'node:net';
import { Readable } from 'node:stream';
import { Surface } from '@oledkit/core';
import { toPng } from '@oledkit/image';
import { drawView, stack, viewFromJson } from '@oledkit/ui';
import { expect, onTestFinished, vi } from 'vitest';
import { picture } from '../../../../test/support/picture.js';
import { runCommand } from '../../src/program.js';

const rig = vi.hoisted(() => ({ current: undefined }));

vi.mock('@oledkit/backends', async (original) => {
  const real = await original();
  return {
    ...real,
    async openDisplay(options) {
      const parts = rig.current;
      parts.options = options;
      parts.emulator = new real.Emulator(options.panel);
      const write = (writes) => {
        if (parts.isBusDead) throw new Error('The wire is loose.');
        parts.emulator.write(writes);
      };
      return real.openDisplay({ ...options, transport: { write } });
    },
    openButtons(options) {
      rig.current.buttons = new real.ButtonEmulator();
      return real.openButtons({ ...options, emulator: rig.current.buttons });
    },
    openEncoder(options) {
      rig.current.knob = new real.EncoderEmulator();
      return real.openEncoder({ ...options, emulator: rig.current.knob });
    },
  };
});

export const until = (check) => vi.waitFor(check, { timeout: 30_000, interval: 5 });

/** A page that is one lit block, so that it is easy to tell from any other. */
export const block = (width) => ({
  kind: 'row',
  children: [{ kind: 'spacer', width, height: 8, invert: true }],
});

/** The pixels of a view as a page of the service, which has a margin of one pixel. */
export function asPage(json) {
  const surface = new Surface(128, 64);
  drawView(surface, stack([viewFromJson(json)], { padding: 1 }));
  return picture(surface);
}

export function litPng(width, height) {
  const surface = new Surface(width, height);
  surface.pixels.fill(255);
  return toPng(surface);
}

/** Starts the command, and stops it when the test ends. */
export function launch(flags) {
  const parts = { log: '', isBusDead: false };
  rig.current = parts;
  const interrupt = new AbortController();
  const stderr = { write: (text) => (parts.log += text) };
  const host = { stdin: Readable.from([]), stderr, catchInterrupt: () => interrupt.signal };
  const line = `serve -p ssd1306-128x64 -t i2c:1 --listen 127.0.0.1:0 --duration 0 ${flags}`;
  parts.exit = runCommand(line.trim().split(' '), host);
  parts.stop = () => {
    interrupt.abort();
    return parts.exit;
  };
  onTestFinished(parts.stop);
  return parts;
}

export async function startService(flags = '') {
  const parts = launch(flags);
  await until(() => expect(parts.log).toMatch(/listening on|connected to|No connection/));
  const [, address = ''] = /listening on (.*)/.exec(parts.log) ?? [];
  const port = Number(address.split(':')[1]);
  const target = address.startsWith('/') ? { socketPath: address } : { host: '127.0.0.1', port };

  /** Sends a request such as 'PUT /pages/a'. A plain object is sent as JSON. */
  const call = (route, body, headers = {}) =>
    new Promise((resolve, reject) => {
      const [method, path] = route.split(' ');
      request({ ...target, method, path, headers, agent: false }, async (response) => {
        const bytes = Buffer.concat(await response.toArray());
        const { statusCode: status } = response;
        resolve({ status, bytes, text: bytes.toString(), headers: response.headers });
      })
        .on('error', reject)
        .end(body?.constructor === Object ? JSON.stringify(body) : body);
    });
  const glass = () => picture(parts.emulator.glass());
  return Object.assign(parts, {
    port,
    call,
    glass,
    get: async (path) => JSON.parse((await call(`GET ${path}`)).text),
    shows: (json) => until(() => expect(glass()).toEqual(asPage(json))),
    /** Resolves once the service has drawn all that it was told. */
    settle: () => call('GET /screen.png'),
    /** A bare connection, which gathers what it is sent in `heard`. */
    dial(text = '') {
      const socket = Object.assign(connect(port, '127.0.0.1'), { heard: '' });
      socket.on('data', (data) => (socket.heard += data)).on('error', () => {});
      socket.write(text);
      onTestFinished(() => void socket.destroy());
      return socket;
    },
    /** Gives a function that lists the events so far. */
    async listen() {
      const socket = this.dial('GET /events HTTP/1.1\r\nHost: localhost\r\n\r\n');
      await until(() => expect(socket.heard).toContain('text/event-stream'));
      return () =>
        Array.from(socket.heard.matchAll(/^data: (.*)\n\n/gm), ([, json]) => JSON.parse(json));
    },
  });
}
