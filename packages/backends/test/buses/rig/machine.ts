// The benchmark uses this too, so it needs nothing of the test runner.
import { execFileSync, spawnSync } from 'node:child_process';
import { createHash, randomUUID } from 'node:crypto';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';

const { SHIM_CC = 'cc' } = process.env;

export const hasCompiler: boolean =
  process.platform === 'linux' && spawnSync(SHIM_CC, ['--version']).status === 0;

/** Files by path. An undefined one is left out. The shim's sources give the format of a device. */
export type Files = Record<string, string | Uint8Array | undefined>;

/** A Raspberry Pi 5, whose header is not on the first chip. */
const DEVICES: Files = {
  'dev/null': '',
  'dev/i2c-1': 'i2c i2c 0',
  'dev/spidev0.0': 'spi 0 4096',
  'dev/spidev0.1': 'spi 1 4096',
  'dev/gpiochip0': 'gpio 0 gpio-brcmstb 32 plain',
  'dev/gpiochip4': 'gpio 4 pinctrl-rp1 28 plain',
};

/** Returns the path of the library to preload. It is compiled again only when its sources change. */
export function compileShim(root: string): string {
  const cwd = join(root, 'packages/backends/test/buses/shim');
  const files = readdirSync(cwd);
  const hash = createHash('sha256').update(SHIM_CC);
  for (const file of files) hash.update(readFileSync(join(cwd, file)));
  const shim = join(root, 'node_modules/.cache', `shim-${hash.digest('hex').slice(0, 16)}.so`);
  if (existsSync(shim)) return shim;
  mkdirSync(dirname(shim), { recursive: true });
  // Another test file may be at it too.
  const draft = `${shim}.${randomUUID()}`;
  const sources = files.filter((file) => file.endsWith('.c'));
  const flags = ['-shared', '-fPIC', '-Wall', '-Werror', '-o', draft];
  execFileSync(SHIM_CC, [...flags, ...sources, '-ldl', '-lpthread'], { cwd });
  renameSync(draft, shim);
  return shim;
}

/**
 * Returns a new folder to be $FAKE_ROOT. The file's mode keeps the program from the device `denied`,
 * and a container's control group from the device `forbidden`.
 */
export function makeRoot(
  folder: string,
  devices: Files = {},
  denied?: string,
  forbidden?: string,
): string {
  const root = mkdtempSync(join(folder, 'root-'));
  for (const [path, text] of Object.entries({ ...DEVICES, ...devices })) {
    if (text === undefined) continue;
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
    chmodSync(join(root, path), path === denied ? 0o660 : path === forbidden ? 0o1666 : 0o666);
  }
  return root;
}
