// What the examples share: choosing a display, and stopping.
//
//   npx tsx examples/clock.ts                           in the browser, until Ctrl-C
//   npx tsx examples/clock.ts --transport i2c:1         on a panel; --panel picks another
//   npx tsx examples/clock.ts --png clock.png           a second on the emulator, then a picture
import { once } from 'node:events';
import { parseArgs } from 'node:util';
import {
  type Display,
  Emulator,
  openDisplay,
  type PanelName,
  toPng,
  writeWholeFile,
} from 'oledkit';

/** Draws until `signal` aborts, or draws once and returns. `files` are the command's arguments. */
type Example = (display: Display, signal: AbortSignal, files: string[]) => Promise<void>;

const SNAPSHOT_MILLISECONDS: number = 1000;

export async function runExample(defaultPanel: PanelName, example: Example): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { panel: { type: 'string' }, transport: { type: 'string' }, png: { type: 'string' } },
  });
  const panel = values.panel ?? process.env.OLEDKIT_PANEL ?? defaultPanel;
  const emulator = values.png ? new Emulator(panel) : undefined;
  const transport = emulator ?? values.transport ?? process.env.OLEDKIT_TRANSPORT ?? 'preview';
  const display = await openDisplay({ panel, transport });

  const stop = new AbortController();
  process.once('SIGINT', (): void => stop.abort());
  // A slow board may still be loading a picture when the first second is over.
  const stopIfLit = (): unknown => emulator?.glass().pixels.some(Boolean) && stop.abort();
  const timer = emulator && setInterval(stopIfLit, SNAPSHOT_MILLISECONDS);
  try {
    await example(display, stop.signal, positionals);
    // A still picture needs its server until the browser has been opened.
    if (transport === 'preview' && !stop.signal.aborted) await once(stop.signal, 'abort');
  } finally {
    clearInterval(timer);
    await display.close();
  }
  if (emulator && values.png) {
    await writeWholeFile(values.png, await toPng(emulator.glass(), { look: display.panel.look }));
  }
}
