// Runs the real transports against a real Linux kernel, in QEMU with no network. On x86-64 Debian:
//
//   apt-get install qemu-system-x86 cpio gcc make
//   npm run setup && npx tsx test/qemu/run.ts
//
// The kernel's packages are unpacked into out/qemu, never installed.
import { execFileSync, execSync, spawnSync } from 'node:child_process';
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
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT } from '../support/built.js';

const work = join(ROOT, 'out/qemu');
const [debian, guest, module] = ['debian', 'guest', 'module'].map((name) => join(work, name));
const run = (command, args, cwd = work) => execFileSync(command, args, { cwd, encoding: 'utf8' });

const INIT = `#!/busybox sh
/busybox mount -t proc proc /proc
/busybox mount -t sysfs sysfs /sys
/busybox mount -t devtmpfs devtmpfs /dev
for name in i2c-dev wires; do /busybox insmod /$name.ko; done
/busybox insmod /i2c-stub.ko chip_addr=0x3c
export UV_USE_IO_URING=0 PATH=/
OLEDKIT_SYSTEM_CALLS=koffi /node /guest.mjs && OLEDKIT_SYSTEM_CALLS=perl /node /guest.mjs && echo all passed
/busybox poweroff -f
`;

function dependency(name, prefix) {
  return new RegExp(`Depends: (${prefix}\\S+)`).exec(run('apt-cache', ['depends', name]))[1];
}

function unpackKernel() {
  const image = dependency('linux-image-amd64', 'linux-image-');
  const version = image.slice('linux-image-'.length);
  if (existsSync(join(debian, 'boot', `vmlinuz-${version}`))) return version;
  const headers = `linux-headers-${version}`;
  const common = dependency(headers, 'linux-headers-');
  run('apt-get', [
    'download',
    image,
    headers,
    common,
    dependency(headers, 'linux-kbuild-'),
    'busybox-static',
  ]);
  for (const file of readdirSync(work).filter((name) => name.endsWith('.deb'))) {
    run('dpkg', ['-x', file, debian]);
    rmSync(join(work, file));
  }
  const makefile = join(debian, 'usr/src', headers, 'Makefile');
  writeFileSync(
    makefile,
    readFileSync(makefile, 'utf8').replace(' /usr/src/', ` ${debian}/usr/src/`),
  );
  return version;
}

function copyIn(from, to) {
  mkdirSync(dirname(join(guest, to)), { recursive: true });
  cpSync(realpathSync(from), join(guest, to), { recursive: true, dereference: true });
}

mkdirSync(module, { recursive: true });
const version = unpackKernel();
cpSync(join(ROOT, 'test/qemu/wires.c'), join(module, 'wires.c'));
writeFileSync(
  join(module, 'Kbuild'),
  'obj-m := wires.o\nccflags-y := -Wno-declaration-after-statement\n',
);
run('make', ['-C', join(debian, `usr/src/linux-headers-${version}`), `M=${module}`, 'modules']);

rmSync(guest, { recursive: true, force: true });
for (const name of ['proc', 'sys', 'dev']) mkdirSync(join(guest, name), { recursive: true });
writeFileSync(join(guest, 'init'), INIT, { mode: 0o755 });
copyIn(join(debian, 'bin/busybox'), 'busybox');
copyIn(join(module, 'wires.ko'), 'wires.ko');
// spidev is built into Debian's kernel.
for (const name of ['i2c-dev', 'i2c-stub']) {
  copyIn(join(debian, `lib/modules/${version}/kernel/drivers/i2c/${name}.ko`), `${name}.ko`);
}
for (const [name, program] of Object.entries({ node: process.execPath, perl: '/usr/bin/perl' })) {
  copyIn(program, name);
  for (const [library] of run('ldd', [program]).matchAll(/\/\S+/g)) copyIn(library, library);
}
const koffi = realpathSync(join(ROOT, 'node_modules/koffi'));
copyIn(koffi, 'node_modules/koffi');
copyIn(join(koffi, '../@koromix/koffi-linux-x64'), 'node_modules/@koromix/koffi-linux-x64');
for (const part of ['dist', 'package.json'])
  copyIn(join(ROOT, part), `node_modules/oledkit/${part}`);
buildSync({
  entryPoints: [join(ROOT, 'test/qemu/guest.ts')],
  outfile: join(guest, 'guest.mjs'),
  bundle: true,
  format: 'esm',
  platform: 'node',
  external: ['oledkit'],
});
execSync('find . | cpio --quiet -o -H newc > ../guest.cpio', { cwd: guest });

const machine = ['-m', '1024', '-nographic', '-nic', 'none', '-no-reboot', '-initrd', 'guest.cpio'];
const kernel = [
  '-kernel',
  `debian/boot/vmlinuz-${version}`,
  '-append',
  'console=ttyS0 quiet panic=-1',
];
const { stdout } = spawnSync('qemu-system-x86_64', [...machine, ...kernel], {
  cwd: work,
  encoding: 'utf8',
  timeout: 900_000,
});
const passed = stdout.includes('all passed');
console.log(`Linux ${version}\n${passed ? stdout.match(/ok [^\r\n]*/g).join('\n') : stdout}`);
process.exitCode = passed ? 0 : 1;
