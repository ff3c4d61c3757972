// Starts the scan converter, as WebAssembly where that can be had.
import { fromBase64 } from '../support/base64.js';
import type { QuadMixer, Scanned } from './compositor/edges.js';
import type { Converter } from './scan/converter.js';
import * as plainCode from './scan/index.js';
import { SCAN } from './scan.generated.js';

const PAGE_BYTES: number = 65536;
/** A little more than the converter takes: for its cells and lists, and for each unit of room. */
const FIXED_BYTES: number = 15 * PAGE_BYTES;
const BYTES_A_ROOM: number = 92;

type ScanCode = typeof plainCode;

/** What ../../assembly/scan/main.ts exports. An array that it gives is an address. */
interface SimdCode extends ScanCode, Pick<QuadMixer, 'mixQuads'> {
  groundsOf(): number;
}

/** A scan converter, and the lists through which a shape goes in and its coverage comes out. */
export interface Scanner extends Scanned, Pick<ScanCode, 'scan' | 'scanNextBand'> {
  readonly converter: Converter;
  readonly commands: Float64Array;
}

/** `room` is how many numbers of commands it holds, and how many points. */
export function newScanner(room: number, isPlainWanted: boolean): Scanner {
  return (isPlainWanted ? undefined : simdScanner(room)) ?? plainScanner(room);
}

function plainScanner(room: number): Scanner {
  const { scan, scanNextBand, newConverter } = plainCode;
  const converter = newConverter(room);
  const { edges, spans } = converter.cells;
  const { commands } = converter;
  return { converter, scan, scanNextBand, commands, edges, spans, mixer: undefined };
}

/** Undefined with no SIMD, or where a limit refuses the gigabytes of addresses that it reserves. */
function simdScanner(room: number): Scanner | undefined {
  try {
    // It must never grow. That would detach a buffer, after which the engine checks every typed
    // array of the whole program at each access.
    const pages = Math.ceil((FIXED_BYTES + BYTES_A_ROOM * room) / PAGE_BYTES);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const module = new WebAssembly.Module(fromBase64(SCAN));
    const instance = new WebAssembly.Instance(module, { env: { memory } });
    const code = instance.exports as unknown as SimdCode;
    const converter = code.newConverter(room);
    const { buffer } = memory;
    return {
      converter,
      scan: code.scan,
      scanNextBand: code.scanNextBand,
      commands: new Float64Array(buffer, Number(code.commandsOf(converter)), room),
      edges: new Int32Array(buffer, Number(code.edgesOf(converter))),
      spans: new Int32Array(buffer, Number(code.spansOf(converter))),
      mixer: { grounds: new Int32Array(buffer, code.groundsOf()), mixQuads: code.mixQuads },
    };
  } catch {
    return undefined;
  }
}
