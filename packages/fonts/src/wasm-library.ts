import { lazyLibrary } from '@oledkit/core/internal';

/**
 * As `lazyLibrary`, for one built by Emscripten. With no room for its memory, such a library prints
 * to the terminal and may end the process. So the room is tried first, which only throws.
 */
export function wasmLibrary<Library>(
  packageName: string,
  feature: string,
  load: () => Promise<Library>,
): () => Promise<Library> {
  return lazyLibrary(packageName, feature, (): Promise<Library> => {
    new WebAssembly.Memory({ initial: 1 });
    return load();
  });
}
