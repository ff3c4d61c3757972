// Runs the real transports against a real Linux kernel, in QEMU with no network. On x86-64 Debian:
//
//   apt-get install qemu-system-x86 cpio gcc make kmod xz-utils
//   npm run setup && npx tsx test/qemu/run.ts [buses] [basics] [hot-plug] [framebuffers]
//
// KERNEL=VERSION-amd64 picks another of Debian's kernels, and ROUTES=perl or koffi keeps to one route.
// RUNTIMES="/path/bun /path/deno" also runs the basics under those. The kernel's packages are unpacked
// into out/qemu, never installed.
import assert from 'node:assert/strict';
import { execFileSync, execSync, spawn } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { buildSync } from 'esbuild';
import { ROOT } from '../support/built.js';

const PROGRAMS = ['buses', 'basics', 'hot-plug', 'framebuffers'];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : PROGRAMS;
const routes = process.env.ROUTES?.split(' ') ?? ['koffi', 'perl'];
const runtimes = process.env.RUNTIMES?.split(' ') ?? [];

const work = join(ROOT, 'out/qemu');
const [debian, guest, module] = ['debian', 'guest', 'module'].map((name) => join(work, name));
const run = (command, args, cwd = work) => execFileSync(command, args, { cwd, encoding: 'utf8' });

function dependency(name, prefix) {
  return new RegExp(`Depends: ${prefix}(\\S+)`).exec(run('apt-cache', ['depends', name]))[1];
}

function unpackKernel(version) {
  if (existsSync(join(debian, 'boot', `vmlinuz-${version}`))) return;
  const headers = `linux-headers-${version}`;
  const others = ['linux-headers-', 'linux-kbuild-'].map(
    (name) => name + dependency(headers, name),
  );
  run('apt-get', ['download', `linux-image-${version}`, headers, ...others, 'busybox-static']);
  for (const file of readdirSync(work).filter((name) => name.endsWith('.deb'))) {
    run('dpkg', ['-x', file, debian]);
    rmSync(join(work, file));
  }
  const makefile = join(debian, 'usr/src', headers, 'Makefile');
  writeFileSync(
    makefile,
    readFileSync(makefile, 'utf8').replace(' /usr/src/', ` ${debian}/usr/src/`),
  );
}

function copyIn(from, to) {
  mkdirSync(dirname(join(guest, to)), { recursive: true });
  cpSync(realpathSync(from), join(guest, to), { recursive: true, dereference: true });
}

function buildOwnModules(version) {
  for (const name of ['wires.c', 'plug.c'])
    cpSync(join(ROOT, 'test/qemu', name), join(module, name));
  const flags = '-Wno-declaration-after-statement -Wno-missing-prototypes';
  writeFileSync(join(module, 'Kbuild'), `obj-m := wires.o plug.o\nccflags-y := ${flags}\n`);
  run('make', ['-C', join(debian, `usr/src/linux-headers-${version}`), `M=${module}`, 'modules']);
  for (const name of ['wires.ko', 'plug.ko']) copyIn(join(module, name), name);
}

/** Copies Debian's modules in, with all that they need. Gives their names in the order of loading. */
function copyModules(version, names) {
  const folder = join(debian, 'lib/modules', version);
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.includes('.ko'));
  const copied = new Set();
  function copy(name) {
    if (copied.has(name)) return;
    const source = join(
      folder,
      files.find((file) => basename(file).startsWith(`${name}.ko`)),
    );
    for (const needed of run('modinfo', ['-F', 'depends', source]).match(/[\w-]+/g) ?? [])
      copy(needed);
    execSync(`xz -dcf ${source} > ${name}.ko`, { cwd: guest });
    copied.add(name);
  }
  for (const name of names) copy(name);
  return [...copied];
}

function copyPrograms() {
  copyIn(join(debian, 'bin/busybox'), 'busybox');
  for (const program of [process.execPath, '/usr/bin/perl', ...runtimes]) {
    copyIn(program, basename(program));
    for (const [library] of run('ldd', [program]).matchAll(/\/\S+/g)) copyIn(library, library);
  }
  const koffi = realpathSync(join(ROOT, 'node_modules/koffi'));
  copyIn(koffi, 'node_modules/koffi');
  copyIn(join(koffi, '../@koromix/koffi-linux-x64'), 'node_modules/@koromix/koffi-linux-x64');
  for (const name of Object.keys(
    JSON.parse(readFileSync(join(ROOT, 'package.json'))).dependencies,
  )) {
    copyIn(join(ROOT, 'node_modules', name), `node_modules/${name}`);
  }
  for (const part of ['dist', 'package.json'])
    copyIn(join(ROOT, part), `node_modules/oledkit/${part}`);
  // Deno imports only what this file lists.
  writeFileSync(join(guest, 'package.json'), '{ "dependencies": { "oledkit": "*" } }');
  buildSync({
    entryPoints: PROGRAMS.map((name) => join(ROOT, `test/qemu/guest/${name}.ts`)),
    outdir: guest,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    format: 'esm',
    platform: 'node',
    external: ['oledkit'],
  });
}

function writeInit(modules) {
  const starts = runtimes
    .map((path) => basename(path))
    .map((name) => (name === 'deno' ? 'deno run -A' : name));
  const lines = [
    ...chosen.map((name) => `/node /${name}.mjs`),
    ...starts.map((start) => `/${start} /basics.mjs`),
  ];
  const runs = routes.flatMap((route) =>
    lines.map(
      (line) =>
        `OLEDKIT_SYSTEM_CALLS=${route} /busybox timeout 600 ${line} || echo FAILED ${route} ${line}`,
    ),
  );
  // spidev is built into Debian's kernel. The numbers of the I2C buses follow from this order.
  const init = `#!/busybox sh
/busybox mount -t proc proc /proc
/busybox mount -t sysfs sysfs /sys
/busybox mount -t devtmpfs devtmpfs /dev
for name in ${modules.join(' ')} wires; do /busybox insmod /$name.ko; done
/busybox insmod /i2c-stub.ko chip_addr=0x3c
export UV_USE_IO_URING=0 PATH=/ HOME=/tmp NO_COLOR=1
${runs.join('\n')}
echo finished
/busybox sleep 600
`;
  writeFileSync(join(guest, 'init'), init, { mode: 0o755 });
}

/** Gives whether every program passed. It leaves a picture of QEMU's screen in screen.ppm. */
async function boot(version) {
  const machine = '-m 2048 -cpu max -nographic -nic none -no-reboot -initrd guest.cpio'.split(' ');
  const kernel = ['-kernel', `debian/boot/vmlinuz-${version}`];
  const options = [
    '-append',
    'console=ttyS0 quiet no_timer_check panic=-1 vt.global_cursor_default=0',
  ];
  const qemu = spawn('qemu-system-x86_64', [...machine, ...kernel, ...options], {
    cwd: work,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  let [hasFailed, hasFinished] = [false, false];
  for await (const line of createInterface({ input: qemu.stdout })) {
    if (hasFinished) continue;
    // The firmware's escape codes would reset the terminal.
    console.log(line.replaceAll('\x1b', ''));
    hasFailed ||= line.includes('FAILED');
    hasFinished = line === 'finished';
    // Ctrl-A and c lead to QEMU's monitor.
    if (hasFinished) qemu.stdin.write('\x01cscreendump screen.ppm\nquit\n');
  }
  return hasFinished && !hasFailed;
}

function checkScreen() {
  const screen = readFileSync(join(work, 'screen.ppm'));
  const [header, width] = /^P6\s(\d+) \d+\s255\s/.exec(screen.toString('latin1', 0, 32));
  const colorAt = (x, y) => screen.toString('hex', header.length).substr(6 * (y * width + x), 6);
  assert.deepEqual(
    [colorAt(120, 120), colorAt(120, 300), colorAt(120, 301)],
    ['ff0000', '00ff00', '000000'],
  );
  console.log("ok: the picture is on QEMU's screen");
}

rmSync(guest, { recursive: true, force: true });
for (const name of ['proc', 'sys', 'dev', 'tmp']) mkdirSync(join(guest, name), { recursive: true });
mkdirSync(module, { recursive: true });
const version = process.env.KERNEL ?? dependency('linux-image-amd64', 'linux-image-');
unpackKernel(version);
buildOwnModules(version);
copyPrograms();
copyModules(version, ['i2c-stub', 'vfb']);
writeInit(copyModules(version, ['i2c-dev', 'dummy_hcd', 'i2c-tiny-usb', 'bochs']));
execSync('find . | cpio --quiet -o -H newc > ../guest.cpio', { cwd: guest });
assert.ok(await boot(version), `A program failed on Linux ${version}.`);
if (chosen.includes('framebuffers')) checkScreen();
console.log(`All passed on Linux ${version}.`);
