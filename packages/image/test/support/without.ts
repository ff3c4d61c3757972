import { onTestFinished, vi } from 'vitest';

export const NATIVE_LIBRARIES = ['sharp', '@napi-rs/canvas'];

/** The package as it is on a board that lacks these libraries, for the running test. */
export function without(...names) {
  vi.resetModules();
  for (const name of names) vi.doMock(name, () => Promise.reject(new Error('no build')));
  onTestFinished(() => {
    for (const name of names) vi.doUnmock(name);
  });
  return import('@oledkit/image');
}
