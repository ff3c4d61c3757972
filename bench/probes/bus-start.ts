// Opens a panel on the transport that the argument names, or on none, and flushes a line of text.
// It prints the milliseconds that this took, and the memory in KiB of this process and its children.
import { readFileSync } from 'node:fs';
import { fixed6x10, openDisplay } from 'oledkit';

const start: number = performance.now();
const transport = process.argv[2] ?? { write(): void {} };
const display = await openDisplay({ panel: 'ssd1309-128x64', transport });
display.surface.text('21.5 °C', 0, 0, { font: fixed6x10 });
await display.flush();
const time: number = performance.now() - start;

const read = (file: string): string => readFileSync(`/proc/${file}`, 'utf8');
const children: string[] = read(`self/task/${process.pid}/children`).match(/\d+/g) ?? [];
const memory: number = ['self', ...children]
  .map((id: string): number => Number(/VmRSS:\s*(\d+)/.exec(read(`${id}/status`))?.[1]))
  .reduce((sum: number, size: number): number => sum + size);
console.log(JSON.stringify({ time, memory }));
