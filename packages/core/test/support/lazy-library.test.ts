import { lazyLibrary } from '@oledkit/core/internal';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.unstubAllGlobals());

/** Loads a library as if on another machine. Gives the library, or the error's message. */
function loadOn(runtime, name, load) {
  vi.stubGlobal('process', runtime);
  const loading = lazyLibrary(name, 'This', load)();
  vi.unstubAllGlobals();
  return loading.catch(({ code, message }) => `${code} ${message}`);
}

const arm = (builtFor) => ({ arch: 'arm', config: { variables: { arm_version: builtFor } } });
const newNode = (machine) => ({ getBuiltinModule: () => ({ machine: () => machine }) });
const oldNode = (osMachine) => ({ report: { getReport: () => ({ header: { osMachine } }) } });

test.each(['koffi', 'sharp', '@napi-rs/canvas'])('%s is never loaded on ARMv6', async (name) => {
  const load = vi.fn();
  for (const node of [newNode('armv6l'), oldNode('armv6l'), {}]) {
    expect(await loadOn({ ...arm('6'), ...node }, name, load)).toMatch(
      /^MISSING_DEPENDENCY .*ARMv6/,
    );
  }
  expect(load).not.toHaveBeenCalled();
});

test.each([
  ['a Node built for ARMv6 on a Pi 3', { ...arm('6'), ...oldNode('armv7l') }, 'sharp'],
  ['the same under a 64-bit kernel', { ...arm('6'), ...newNode('aarch64') }, 'sharp'],
  ['a Node built for ARMv7', arm('7'), 'sharp'],
  ['a library with no native code on ARMv6', { ...arm('6'), ...newNode('armv6l') }, 'harfbuzzjs'],
  ['a browser', undefined, 'harfbuzzjs'],
])('%s loads', async (_, runtime, name) => {
  expect(await loadOn(runtime, name, async () => 'loaded')).toBe('loaded');
});

test.each([
  ['18.20.4', 'sharp', /needs Node 20\.9 or later, and this is Node 18\.20\.4/],
  ['20.8.1', 'sharp', /this is Node 20\.8\.1/],
  ['20.9.0', 'sharp', /did not load.*said: gone/],
  ['22.1.0', 'sharp', /did not load/],
  ['18.20.4', 'koffi', /did not load/],
])('on Node %s, the error for %s names the true cause', async (node, name, message) => {
  const load = () => Promise.reject(new Error('gone'));
  expect(await loadOn({ versions: { node } }, name, load)).toMatch(message);
});

test('a library that finds no memory is not called missing', async () => {
  const load = () => Promise.reject(new RangeError('WebAssembly.instantiate(): Out of memory'));
  expect(await loadOn({}, 'harfbuzzjs', load)).toMatch(/^TOO_LARGE This needs more memory/);
});
