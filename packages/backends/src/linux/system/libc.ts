import { createRequire } from 'node:module';
import { lazyLibrary } from '@oledkit/core/internal';
import type { WordSize } from '../abi.js';
import { systemError } from './system.js';

type Koffi = typeof import('koffi').default;

/** It throws if the call fails. */
type CheckedCall = (...values: unknown[]) => void;

/** The functions of the C library that return at once, and so may run on the program's own thread. */
export interface Libc {
  readonly wordSize: WordSize;
  readonly ioctl: CheckedCall;
  readonly fcntl: CheckedCall;
  readonly dup3: CheckedCall;
  /** Gives the descriptor, or -1. */
  eventfd(count: number, flags: number): number;
  addToEventfd(fd: number, count: number): void;
  close(fd: number): void;
  /** Ends the process without waiting for its threads. */
  exit(code: number): void;
}

const FEATURE: string = 'Opening an I2C, SPI or GPIO device';

/** A bundler must not follow this to koffi's native code. A CommonJS bundle has no `import.meta`. */
const requireHere = (): NodeJS.Require => createRequire(import.meta.url ?? __filename);

function bind(koffi: Koffi): Libc {
  // The process's own symbols: right for glibc and musl alike, and open to LD_PRELOAD.
  const library = koffi.load(null);
  const wordSize = koffi.sizeof('void *') as WordSize;
  const checked = (name: string, parameters: string): CheckedCall => {
    const native = library.func(`int ${name}(${parameters})`);
    return (...values: unknown[]): void => {
      const plain = values.map((value) =>
        ArrayBuffer.isView(value) ? koffi.address(value) : value,
      );
      if (native(...plain) < 0) throw systemError(name, koffi.errno());
    };
  };
  return {
    wordSize,
    ioctl: checked('ioctl', 'int, unsigned long, uintptr_t'),
    // With 32-bit glibc, the plain name takes a struct with 32-bit offsets.
    fcntl: checked(wordSize === 4 ? 'fcntl64' : 'fcntl', 'int, int, uintptr_t'),
    dup3: checked('dup3', 'int, int, int'),
    eventfd: library.func('int eventfd(unsigned int, int)'),
    addToEventfd: library.func('int eventfd_write(int, uint64_t)'),
    close: library.func('int close(int)'),
    exit: library.func('void _exit(int)'),
  };
}

/** Gives the path of koffi's entry file, without loading it. */
export const findKoffi: () => Promise<string> = lazyLibrary(
  'koffi',
  FEATURE,
  async (): Promise<string> => requireHere().resolve('koffi'),
);

export const loadLibc: () => Promise<Libc> = lazyLibrary(
  'koffi',
  FEATURE,
  async (): Promise<Libc> => bind(requireHere()('koffi')),
);
