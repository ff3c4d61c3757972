import type { Stats } from 'node:fs';
import * as files from 'node:fs/promises';
import { dirname, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { OledError } from '@oledkit/core';
import { invalid, messageOf, quote } from '@oledkit/core/internal';

const NO_FOLDER: string = 'its folder does not exist. Create the folder first.';
const DENIED: string = 'permission denied. Check who may write the file and its folder.';
const REASONS: Readonly<Record<string, string>> = {
  ENOENT: NO_FOLDER,
  ENOTDIR: NO_FOLDER,
  EISDIR: 'it is a folder. Name a file inside it.',
  EACCES: DENIED,
  EPERM: DENIED,
  EROFS: 'the file system is read-only. Choose another place.',
  ENOSPC: 'the disk is full. Free some space.',
};

/** These may lead to a plain file, but one that the shell holds open, so it must not be replaced. */
const OPEN_DESCRIPTOR: RegExp = /^\/(dev\/std(out|err)|(dev|proc\/self)\/fd\/\d+)$/;

/** The work of `writeWholeFile`. */
export async function writeAtomically(
  path: string | URL,
  data: Uint8Array | string,
): Promise<void> {
  if (!(path instanceof URL) && (typeof path !== 'string' || path === '')) {
    throw invalid('path', 'a path or a file URL', path);
  }
  if (typeof data !== 'string' && !ArrayBuffer.isView(data)) {
    throw invalid('data', 'a Uint8Array or a string', data);
  }
  try {
    const name = path instanceof URL ? fileURLToPath(path) : path;
    const existing = await files.stat(name).catch(ignoreMissing);
    if (existing && (!existing.isFile() || OPEN_DESCRIPTOR.test(name))) {
      await files.appendFile(name, data);
    } else {
      await replace(await followLinks(name), data, existing);
    }
  } catch (cause) {
    const reason = REASONS[(cause as NodeJS.ErrnoException).code ?? ''] ?? messageOf(cause);
    const message = `Cannot write ${quote(String(path))}: ${reason}`;
    throw new OledError('FILE_UNWRITABLE', message, { cause });
  }
}

function ignoreMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error;
}

/** Unlike `realpath`, this also follows a link to a file that does not exist yet. */
async function followLinks(path: string): Promise<string> {
  if (!(await files.lstat(path).catch(ignoreMissing))?.isSymbolicLink()) return path;
  const folder = await files.realpath(dirname(path));
  return followLinks(resolve(folder, await files.readlink(path)));
}

async function replace(
  path: string,
  data: Uint8Array | string,
  existing: Stats | undefined,
): Promise<void> {
  // A rename asks only the folder, and would go through a file that its owner made read-only.
  if (existing) await files.access(path, files.constants.W_OK);
  const temporary = `${dirname(path)}${sep}.oledkit-${Math.random().toString(36).slice(2)}.tmp`;
  const file = await files.open(temporary, 'wx', existing?.mode);
  try {
    try {
      await file.writeFile(data);
      if (existing) {
        // Only root may give a file away, and a Pi's FAT boot partition has no owners or modes.
        await file.chown(existing.uid, existing.gid).catch((): void => {});
        await file.chmod(existing.mode).catch((): void => {});
      }
      // Boards lose power often, and a rename can reach the card before the data does.
      await file.sync();
    } finally {
      await file.close();
    }
    await files.rename(temporary, path);
  } catch (error) {
    await files.rm(temporary, { force: true });
    throw error;
  }
}
