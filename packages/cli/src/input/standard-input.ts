import { addAbortSignal } from 'node:stream';
import { OledError } from '@oledkit/core';
import { MEBIBYTE } from '@oledkit/core/internal';
import type { Host } from '../host.js';

/** The pieces of standard input as they arrive, until it ends or the signal aborts. */
export async function* inputPieces(host: Host, signal?: AbortSignal): AsyncIterable<Uint8Array> {
  if (host.stdin.isTTY) host.stderr.write('Reading standard input. Ctrl-D ends it.\n');
  try {
    yield* signal ? addAbortSignal(signal, host.stdin) : host.stdin;
  } catch (error) {
    if (!signal?.aborted) throw error;
  }
}

export async function readInput(host: Host, mostMebibytes: number): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  let length = 0;
  for await (const piece of inputPieces(host)) {
    length += piece.length;
    if (length > mostMebibytes * MEBIBYTE) {
      const message = `Standard input is past the limit of ${mostMebibytes} MiB. Send less.`;
      throw new OledError('TOO_LARGE', message);
    }
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}
