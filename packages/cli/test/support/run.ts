import { Readable } from 'node:stream';
import { runCommand } from '../../src/program.js';

/** Whether these are written depends on how busy the machine is. */
const PROGRESS = /^(Decoding the picture…|Rendering…|Frame \d+ of \d+)\n$/;

/** Runs a command line in this process. An array for `input` arrives piece by piece. */
export async function run(
  line,
  { input = [], terminal = {}, signal = new AbortController().signal } = {},
) {
  const [out, messages] = [[], []];
  const host = {
    stdin: Readable.from(
      [input].flat().map((piece) => (Buffer.isBuffer(piece) ? piece : Buffer.from(piece))),
    ),
    stdout: { ...terminal, write: (data) => out.push(Buffer.from(data)) },
    stderr: { write: (text) => PROGRESS.test(text) || messages.push(text) },
    catchInterrupt: () => signal,
  };
  const code = await runCommand(Array.isArray(line) ? line : line.split(' '), host);
  const bytes = Buffer.concat(out);
  return { code, bytes, stdout: bytes.toString(), stderr: messages.join('') };
}
