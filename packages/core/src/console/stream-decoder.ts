import { textEncodingOf } from '../support/decode-text.js';

const ASCII_END: number = 0x80;

/** Decodes UTF-8 or UTF-16, as the first two bytes tell, from pieces that may end anywhere. */
export class StreamDecoder {
  #decoder: TextDecoder | undefined;
  /** The stream's first byte, while the second is awaited. */
  #first: number | undefined;

  decode(bytes: Uint8Array): string {
    if (this.#decoder !== undefined) return this.#decoder.decode(bytes, { stream: true });
    if (bytes.length === 0) return '';
    if (this.#first === undefined) {
      this.#first = bytes[0];
      return shownAtOnce(bytes[0]) + this.decode(bytes.subarray(1));
    }
    const head = Uint8Array.of(this.#first, bytes[0]);
    this.#decoder = new TextDecoder(textEncodingOf(head));
    const text = this.decode(head).slice(shownAtOnce(this.#first).length);
    return text + this.decode(bytes.subarray(1));
  }

  /** Ends the stream. Returns U+FFFD if it stopped inside a character. */
  end(): string {
    return this.#decoder?.decode() ?? ((this.#first ?? 0) >= ASCII_END ? '\ufffd' : '');
  }
}

/** A first byte in ASCII means the same in either encoding, so it need not wait for the second. */
function shownAtOnce(first: number): string {
  return first > 0 && first < ASCII_END ? String.fromCharCode(first) : '';
}
