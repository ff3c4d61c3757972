import { OledError } from '../errors.js';
import { isOutOfMemory, messageOf } from './checks.js';

/** The parts of Node's `process` that tell what can load. A browser has none. */
interface Runtime {
  readonly arch?: string;
  readonly versions?: { readonly node?: string };
  readonly config?: { readonly variables?: { readonly arm_version?: string } };
  readonly report?: { getReport(): { header: { osMachine: string } } };
  getBuiltinModule?(name: 'os'): { machine(): string };
}

/** npm installs their ARMv7 builds on any 32-bit ARM, and loading one on ARMv6 kills the process. */
const NATIVE_LIBRARIES: readonly string[] = ['koffi', 'sharp', '@napi-rs/canvas'];

/** On an older Node, npm leaves these out without a word, so advice to install them cannot help. */
const OLDEST_NODE: Readonly<Record<string, readonly [major: number, minor: number]>> = {
  sharp: [20, 9],
};

function isArmV6(runtime: Runtime): boolean {
  if (runtime.arch !== 'arm' || Number(runtime.config?.variables?.arm_version) >= 7) return false;
  // Raspberry Pi OS builds its Node for ARMv6 on every model, so only the kernel can tell.
  const machine =
    runtime.getBuiltinModule?.('os').machine() ?? runtime.report?.getReport().header.osMachine;
  return !/^(armv[7-9]|aarch64)/.test(machine ?? '');
}

function explainFailure(runtime: Runtime, packageName: string, cause: unknown): string {
  const install = `"npm install --include=optional ${packageName}"`;
  const version = runtime.versions?.node;
  const [major, minor] = version?.split('.').map(Number) ?? [];
  const oldest = OLDEST_NODE[packageName];
  if (oldest && (major - oldest[0] || minor - oldest[1]) < 0) {
    return (
      `needs Node ${oldest.join('.')} or later, and this is Node ${version}. ` +
      `Install a newer Node, then run ${install}.`
    );
  }
  return (
    `did not load. Run ${install}; if it is installed, it may have no build for this board. ` +
    `The loader said: ${messageOf(cause)}`
  );
}

/**
 * Wraps the import of an outside library so that it loads once, on first use, and a board that
 * lacks it loses only `feature`, which reads as a subject: "Loading a picture".
 *
 * `load` is given the name. An optional library is imported through that variable, which a user's
 * bundler cannot follow: the library may be absent, or may hold a native file.
 */
export function lazyLibrary<Library>(
  packageName: string,
  feature: string,
  load: (packageName: string) => Promise<Library>,
): () => Promise<Library> {
  const missing = (reason: string, options?: { cause: unknown }): OledError =>
    new OledError(
      'MISSING_DEPENDENCY',
      `${feature} needs the ${packageName} package, which ${reason}`,
      options,
    );
  async function loadSafely(): Promise<Library> {
    const runtime = (globalThis as { process?: unknown }).process ?? {};
    if (NATIVE_LIBRARIES.includes(packageName) && isArmV6(runtime)) {
      throw missing(
        'has no build for the ARMv6 processor of a Pi Zero or Pi 1. ' +
          'Do this step on another machine, or use a Pi Zero 2 or later.',
      );
    }
    try {
      return await load(packageName);
    } catch (cause) {
      if (!isOutOfMemory(cause))
        throw missing(explainFailure(runtime, packageName, cause), { cause });
      // WebAssembly reserves some 10 GB of addresses, however little of that it uses.
      throw new OledError(
        'TOO_LARGE',
        `${feature} needs more memory than this process may have. Raise any limit on its address ` +
          'space ("ulimit -v", LimitAS), or run Node with --disable-wasm-trap-handler.',
        { cause },
      );
    }
  }
  let loading: Promise<Library> | undefined;
  return (): Promise<Library> => {
    loading ??= loadSafely();
    return loading;
  };
}
