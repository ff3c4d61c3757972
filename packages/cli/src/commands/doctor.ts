import { type BusFinding, diagnoseBuses, getPanel } from '@oledkit/backends';
import { getKernels, OledError } from '@oledkit/core';
import { messageOf } from '@oledkit/core/internal';
import { loadImage, openCanvas } from '@oledkit/image';
import type { Command } from 'commander';
import type { Host } from '../host.js';
import { addExamples } from '../support/examples.js';

type Finding = Omit<BusFinding, 'topic'>;

/** One black pixel as WebP, which only sharp reads. In base 64. */
const WEBP: string = 'UklGRhoAAABXRUJQVlA4TA4AAAAvAAAAAAcQEf0PRET/Aw==';

/** Tries a feature for real, since a library may be installed and still fail to load. */
async function attempt(
  success: string,
  onFailure: Finding['status'],
  feature: () => Promise<unknown>,
): Promise<Finding> {
  try {
    await feature();
    return { status: 'ok', message: success };
  } catch (error) {
    return { status: onFailure, message: messageOf(error) };
  }
}

function kernelFinding(): Finding {
  if (getKernels() === 'simd') return { status: 'ok', message: 'Frames are encoded with SIMD.' };
  const message = 'WebAssembly SIMD is missing here. Everything works, but encoding is slower.';
  return { status: 'warning', message, remedy: 'On a Raspberry Pi 3 or later, use a 64-bit OS.' };
}

async function examine(): Promise<Finding[]> {
  const node = `Node ${process.versions.node} on ${process.platform} ${process.arch}.`;
  const panel = process.env.OLEDKIT_PANEL;
  return Promise.all([
    { status: 'ok', message: node } as const,
    kernelFinding(),
    attempt('sharp reads photos.', 'warning', () => loadImage(Buffer.from(WEBP, 'base64'))),
    attempt('@napi-rs/canvas draws.', 'warning', () => openCanvas(1, 1)),
    ...(panel
      ? [attempt('OLEDKIT_PANEL names a panel.', 'problem', async () => getPanel(panel))]
      : []),
    ...(await diagnoseBuses()),
  ]);
}

async function doctor(host: Host): Promise<void> {
  const findings = await examine();
  for (const { status, message, remedy } of findings) {
    host.stdout.write(
      `${status.padEnd(8)} ${message}\n${remedy ? `${' '.repeat(8)} Fix: ${remedy}\n` : ''}`,
    );
  }
  if (findings.some(({ status }: Finding): boolean => status === 'problem')) {
    throw new OledError('UNSUPPORTED', 'This machine is not ready. Fix each problem above.');
  }
}

export function addDoctor(program: Command, host: Host): void {
  const command = program
    .command('doctor')
    .summary('list the buses and permissions, and say what to fix')
    .description(
      'List the buses, permissions and optional libraries, and say what to fix. ' +
        'It sends nothing on any bus. The exit code is 1 if it finds a problem.',
    )
    .action(() => doctor(host));
  addExamples(command, ['oledkit doctor']);
}
