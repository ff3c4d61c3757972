// Starts the scan converter, as WebAssembly where that can be had.
import { fromBase64 } from '../support/base64.js';
import type { Converter } from './scan/converter.js';
import * as plainCode from './scan/index.js';
import { SCAN } from './scan.generated.js';

type ScanCode = typeof plainCode;

/** A scan converter, and the lists through which a shape goes in and its coverage comes out. */
export interface Scanner {
  /** In WebAssembly this is an address, which only the two functions may use. */
  readonly converter: Converter;
  readonly scan: ScanCode['scan'];
  readonly scanNextBand: ScanCode['scanNextBand'];
  readonly commands: Float64Array;
  readonly pixels: Int32Array;
  readonly spans: Int32Array;
}

/** `room` is how many numbers of commands it holds, and how many points. */
export function newScanner(room: number, isPlainWanted: boolean): Scanner {
  const instance = isPlainWanted ? undefined : instantiate();
  const code = instance ?? plainCode;
  const converter = code.newConverter(room);
  const lists = [code.commandsOf(converter), code.pixelsOf(converter), code.spansOf(converter)];
  const buffer = instance?.memory.buffer;
  return {
    converter,
    scan: code.scan,
    scanNextBand: code.scanNextBand,
    commands: (buffer
      ? new Float64Array(buffer, Number(lists[0]), room)
      : lists[0]) as Float64Array,
    pixels: (buffer ? new Int32Array(buffer, Number(lists[1])) : lists[1]) as Int32Array,
    spans: (buffer ? new Int32Array(buffer, Number(lists[2])) : lists[2]) as Int32Array,
  };
}

/** Undefined with no WebAssembly, or where a limit refuses the gigabytes of addresses it reserves. */
function instantiate(): (ScanCode & { memory: WebAssembly.Memory }) | undefined {
  try {
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(fromBase64(SCAN)));
    return exports as unknown as ScanCode & { memory: WebAssembly.Memory };
  } catch {
    return undefined;
  }
}
