// Compiles ../assembly into ../src/frame/kernels.generated.ts, which is committed so that an install
// from git needs no compiler. Run: npx tsx packages/core/scripts/build-kernels.ts
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { base64Module, isMain } from './generated-file.js';

const SOURCES: URL = new URL('../assembly/', import.meta.url);
const GENERATED: URL = new URL('../src/frame/kernels.generated.ts', import.meta.url);

const COMPILER_FLAGS: readonly string[] = [
  ['--enable', 'simd'],
  ['--runtime', 'stub'],
  ['--optimizeLevel', '3'],
  ['--shrinkLevel', '0'],
  ['--noAssert', '--importMemory', '--noExportMemory'],
].flat();

/** Covers the flags and every source, whatever line endings git checked them out with. */
function hashSources(): string {
  const hash = createHash('sha256').update(COMPILER_FLAGS.join(' '));
  const names = readdirSync(SOURCES).filter((name: string): boolean => name.endsWith('.ts'));
  for (const name of names.sort()) {
    hash.update(name).update(readFileSync(new URL(name, SOURCES), 'utf8').replaceAll('\r\n', '\n'));
  }
  return hash.digest('hex');
}

/** The WebAssembly module that the sources compile to now. */
export async function compileKernels(): Promise<Uint8Array> {
  const compiler = await import('assemblyscript/asc');
  let binary: Uint8Array | undefined;
  const { error, stderr } = await compiler.main(
    [
      'index.ts',
      '--baseDir',
      fileURLToPath(SOURCES),
      '--outFile',
      'kernels.wasm',
      ...COMPILER_FLAGS,
    ],
    {
      writeFile(_name: string, contents: Uint8Array | string): void {
        if (typeof contents !== 'string') binary = contents;
      },
    },
  );
  if (error || !binary) throw new Error(`The kernels did not compile.\n${stderr.toString()}`);
  return binary;
}

/** Whether the generated file was made from the sources as they are now. */
function areKernelsCurrent(): boolean {
  return existsSync(GENERATED) && readFileSync(GENERATED, 'utf8').includes(hashSources());
}

/** Rewrites the generated file if the sources have changed, and says whether it did. */
export async function buildKernels(): Promise<boolean> {
  if (areKernelsCurrent()) return false;
  const note = `Sources: ${hashSources()}`;
  writeFileSync(
    GENERATED,
    base64Module('build-kernels.ts', note, 'KERNELS', await compileKernels()),
  );
  return true;
}

if (isMain(import.meta.url)) {
  buildKernels().then((built: boolean): void => {
    console.log(built ? 'Compiled the kernels.' : 'The kernels are up to date.');
  });
}
