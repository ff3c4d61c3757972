import { OledError } from '../errors.js';
import { messageOf } from './checks.js';

/**
 * Wraps the import of an outside library so that it loads once, on first use, and a board that
 * lacks it loses only `feature`, which reads as a subject: "Loading a picture".
 */
export function lazyLibrary<Library>(
  packageName: string,
  feature: string,
  load: () => Promise<Library>,
): () => Promise<Library> {
  let loading: Promise<Library> | undefined;
  return (): Promise<Library> => {
    loading ??= load().catch((cause: unknown): never => {
      throw new OledError(
        'MISSING_DEPENDENCY',
        `${feature} needs the ${packageName} package, which did not load. Run ` +
          `"npm install --include=optional ${packageName}"; if it is installed, it may have no ` +
          `build for this board. The loader said: ${messageOf(cause)}`,
        { cause },
      );
    });
    return loading;
  };
}
