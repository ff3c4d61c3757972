// Compiles the two WebAssembly modules into generated files, which are committed so that an install
// from git needs no compiler. Run: npx tsx packages/core/scripts/build-kernels.ts
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { base64Module, isMain } from './generated-file.js';

/** Paths are from the package's folder. */
interface KernelModule {
  /** A file in a later folder takes the place of its namesake in an earlier one. */
  readonly folders: readonly string[];
  readonly generated: string;
  /** The entry file, and the compiler's flags for this module alone. */
  readonly flags: string;
}

/** By the name that the generated file exports. */
const MODULES: Readonly<Record<'KERNELS' | 'SCAN', KernelModule>> = {
  KERNELS: {
    folders: ['src/frame/portable/', 'assembly/'],
    generated: 'src/frame/kernels.generated.ts',
    flags: 'index.ts',
  },
  SCAN: {
    folders: ['src/drawing/scan/', 'assembly/scan/'],
    generated: 'src/drawing/scan.generated.ts',
    flags: 'main.ts --uncheckedBehavior always',
  },
};

const PACKAGE: URL = new URL('../', import.meta.url);

/** Each instance gets fresh memory. Unless the compiler is told so, it stores every buffer's zeros. */
const COMPILER_FLAGS: string =
  '--enable simd --runtime stub --optimizeLevel 3 --shrinkLevel 0 --noAssert --use abort= ' +
  '--importMemory --noExportMemory --zeroFilledMemory';

/** Each source by its name, whatever line endings git checked it out with. */
function sourcesOf({ folders }: KernelModule): Map<string, string> {
  const sources = new Map<string, string>();
  for (const folder of folders) {
    const names = readdirSync(new URL(folder, PACKAGE)).sort();
    for (const name of names.filter((file: string): boolean => file.endsWith('.ts'))) {
      const text = readFileSync(new URL(folder + name, PACKAGE), 'utf8');
      sources.set(name, text.replaceAll('\r\n', '\n'));
    }
  }
  return sources;
}

/** AssemblyScript has `i32` built in, marks no import as a type, names no extension, and takes its hints as decorators. */
function asAssemblyScript(source: string): string {
  return source
    .replace(/^import [^;]*;/gm, (line: string) => line.replace(/\btype |\bi32\b,?/g, ''))
    .replaceAll('declare ', '')
    .replaceAll(".js';", "';")
    .replace(/^( *)\/\/ @inline$/gm, '$1@inline');
}

/** Covers the flags and every source. */
function hashSources(module: KernelModule): string {
  const hash = createHash('sha256').update(`${module.flags} ${COMPILER_FLAGS}`);
  for (const [name, text] of sourcesOf(module)) hash.update(name).update(text);
  return hash.digest('hex');
}

/** The WebAssembly module that the sources compile to now. */
export async function compileKernels(name: keyof typeof MODULES = 'KERNELS'): Promise<Uint8Array> {
  const compiler = await import('assemblyscript/asc');
  const sources = sourcesOf(MODULES[name]);
  let binary: Uint8Array | undefined;
  const { error, stderr } = await compiler.main(
    `${MODULES[name].flags} ${COMPILER_FLAGS} --outFile kernels.wasm`.split(' '),
    {
      readFile(file: string): string | null {
        const source = sources.get(basename(file));
        return source === undefined ? null : asAssemblyScript(source);
      },
      writeFile(_name: string, contents: Uint8Array | string): void {
        if (typeof contents !== 'string') binary = contents;
      },
    },
  );
  if (error || !binary) throw new Error(`The kernels did not compile.\n${stderr.toString()}`);
  return binary;
}

/** Whether a generated file was made from the sources as they are now. */
export function isCurrent(name: keyof typeof MODULES): boolean {
  const file = new URL(MODULES[name].generated, PACKAGE);
  return existsSync(file) && readFileSync(file, 'utf8').includes(hashSources(MODULES[name]));
}

/** Rewrites each generated file whose sources have changed, and says whether there was any. */
export async function buildKernels(): Promise<boolean> {
  let built = false;
  for (const name of ['KERNELS', 'SCAN'] as const) {
    if (isCurrent(name)) continue;
    const note = `Sources: ${hashSources(MODULES[name])}`;
    const text = base64Module('build-kernels.ts', note, name, await compileKernels(name));
    writeFileSync(new URL(MODULES[name].generated, PACKAGE), text);
    built = true;
  }
  return built;
}

if (isMain(import.meta.url)) {
  buildKernels().then((built: boolean): void => {
    console.log(built ? 'Compiled the kernels.' : 'The kernels are up to date.');
  });
}
