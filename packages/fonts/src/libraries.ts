import { lazyLibrary } from '@oledkit/core/internal';

/**
 * Imports an optional library or a part of Node in a way that bundlers leave alone. So the package
 * bundles for a browser, and where that library is not installed.
 */
export function importUnbundled<Module>(name: string): Promise<Module> {
  return import(/* webpackIgnore: true */ /* @vite-ignore */ name);
}

/**
 * As `lazyLibrary`, for one built by Emscripten. With no room for its memory, such a library prints
 * to the terminal and may end the process. So the room is tried first, which only throws.
 */
export function wasmLibrary<Library>(
  packageName: string,
  feature: string,
  entry: string = packageName,
): () => Promise<Library> {
  return lazyLibrary(packageName, feature, (): Promise<Library> => {
    new WebAssembly.Memory({ initial: 1 });
    return importUnbundled(entry);
  });
}
