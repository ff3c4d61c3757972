import type { GpioLine } from '../gpio/chips.js';
import { OutputLines } from '../gpio/output-lines.js';
import type { CallBatch } from '../system/call-batch.js';

/** Panels that share a D/C line share its system, so one's batch ends before another's moves it. */
export function systemNameOfDc({ line }: GpioLine): string {
  return `dc ${line}`;
}

export function openDcLine(dc: GpioLine): Promise<OutputLines> {
  return OutputLines.open(
    dc.chip,
    [{ name: 'dc', line: dc.line, mode: 'low' }],
    systemNameOfDc(dc),
    'same-system',
  );
}

/** Gives a function that adds a change of D/C to the batch, unless the batch left it at that level. */
export function dcSetter(batch: CallBatch, line: OutputLines): (dc: 0 | 1) => void {
  const setters = [line.setter(batch, 0, 1), line.setter(batch, 1, 1)];
  let level: 0 | 1 | undefined;
  return (dc: 0 | 1): void => {
    if (dc !== level) setters[dc]();
    level = dc;
  };
}
