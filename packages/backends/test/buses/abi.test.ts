import { execFileSync, spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import * as abi from '../../src/linux/abi.js';
import { hasCompiler } from './rig/machine.js';

const HEADERS = ['i2c', 'i2c-dev', 'spi/spidev', 'gpio', 'fb', 'fcntl'];
const cName = (name) => name.replace(/([a-z])([A-Z])/g, '$1_$2').toLowerCase();

/** C that compiles only if every export agrees with the kernel's headers. */
function assertions(wordSize, exports = abi) {
  const checks = Object.entries(exports).flatMap(([name, value]) => {
    if (typeof value === 'number') return `${name.replace(/_1$/, '(1)')} == ${value}u`;
    const type = `${name === 'I2C_SMBUS_DATA' ? 'union' : 'struct'} ${cName(name)}`;
    return Object.entries(typeof value === 'function' ? value(wordSize) : value).map(
      ([field, offset]) =>
        field === 'sizeof'
          ? `sizeof(${type}) == ${offset}`
          : `__builtin_offsetof(${type}, ${field}) == ${offset}`,
    );
  });
  return [
    ...HEADERS.map((header) => `#include <linux/${header}.h>`),
    ...[`sizeof(void *) == ${wordSize}`, ...checks].map((check) => `_Static_assert(${check}, "");`),
  ].join('\n');
}

function compile(source, wordSize) {
  // Debian keeps asm/ in a folder for the architecture, and x86's serves both word sizes.
  const folder = `/usr/include/${execFileSync('cc', ['-dumpmachine']).toString().trim()}`;
  const flags = [
    `-m${8 * wordSize}`,
    // 32-bit ARM aligns 64-bit fields, which 32-bit x86 does only when told.
    '-malign-double',
    '-ffreestanding',
    '-fsyntax-only',
    '-idirafter',
    folder,
    '-xc',
    '-',
  ];
  return spawnSync('cc', flags, { input: source, encoding: 'utf8' }).stderr;
}

test.skipIf(!hasCompiler || process.arch !== 'x64').each([8, 4])(
  'the layouts match the headers with %i-byte pointers',
  (wordSize) => {
    expect(compile(assertions(wordSize), wordSize)).toBe('');
    const otherSize = { i2cMsg: () => abi.i2cMsg(12 - wordSize) };
    expect(compile(assertions(wordSize, otherSize), wordSize)).toMatch(/static.assert/i);
  },
);
