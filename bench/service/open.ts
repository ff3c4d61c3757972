import { writeSync } from 'node:fs';
import { type Display, openDisplay, setKernels } from 'oledkit';

/**
 * Opens the display that a probe's arguments name: frames a second, panel, transport and kernels.
 * It prints a line when the measuring should start, and the number of frames when the probe ends.
 */
export async function openMeasuredDisplay(): Promise<{ display: Display; fps: number }> {
  const [fps, panel, transport, kernels] = process.argv.slice(2);
  if (kernels === 'plain') setKernels('plain');
  const display = await openDisplay({
    panel,
    transport: transport === 'none' ? { write(): void {} } : transport,
  });
  const flush = display.flush.bind(display);
  let frames = 0;
  display.flush = (): ReturnType<Display['flush']> => {
    frames++;
    return flush();
  };
  process.once('SIGTERM', (): void => {
    writeSync(1, `${frames}\n`);
    process.exit();
  });
  writeSync(1, 'ready\n');
  return { display, fps: Number(fps) };
}
