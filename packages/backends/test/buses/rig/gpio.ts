const EBUSY = 16;
const SPI_SELECT_LINE = 8;
const hex = (bytes) => Buffer.from(bytes).toString('hex');

/** The kernel's side of the GPIO lines. Methods that take `chip` answer the shim's questions. */
export class Gpio {
  /** What the program drives, by line. */
  levels = new Map();
  /** Lines that are claimed, with their mode: high, low, input, rising, falling or both. */
  modes = new Map();
  /** up, down or none, by line. */
  pulls = new Map();
  /** The chip of each line that was ever claimed. */
  chips = new Map();
  #waiters = [];
  #inputs = new Map();
  #claims = new Map();

  /** Sets the level of an input, before a run or during one. `time` is in nanoseconds. */
  setInput(line, level, time = process.hrtime.bigint()) {
    const before = this.#inputLevel(line);
    this.#inputs.set(line, level);
    if (level === before) return;
    if (!['both', level ? 'rising' : 'falling'].includes(this.modes.get(line))) return;
    const event = Buffer.alloc(48);
    event.writeBigUInt64LE(time, 0);
    event.writeUInt32LE(level ? 1 : 2, 8);
    event.writeUInt32LE(line, 12);
    this.#claims.get(line)?.socket.write(event);
  }

  /**
   * Plays `[milliseconds, line, level]` steps as if they had begun `ago` milliseconds before now.
   * The edges arrive in one piece, as they do for a program that was busy.
   */
  play(trace, ago = 1000) {
    const start = process.hrtime.bigint() - BigInt(ago * 1e6);
    const sockets = new Set([...this.#claims.values()].map(({ socket }) => socket));
    for (const socket of sockets) socket.cork();
    for (const [at, line, level] of trace)
      this.setInput(line, level, start + BigInt(Math.round(at * 1e6)));
    for (const socket of sockets) socket.uncork();
  }

  /** Resolves once the condition holds. It is checked again after each thing that the program does. */
  async until(condition) {
    while (!condition()) await new Promise((resolve) => this.#waiters.push(resolve));
  }

  noteChange() {
    for (const resolve of this.#waiters.splice(0)) resolve();
  }

  /** The lines are held until the socket closes. */
  claim(_chip, _queueLength, list, consumer, socket) {
    const lines = list.split(',').map(Number);
    if (lines.some((line) => this.#consumerOf(line))) return `${EBUSY}`;
    for (const line of lines) this.#claims.set(line, { consumer, socket });
    const release = () => {
      for (const line of lines.filter((line) => this.#claims.get(line)?.socket === socket)) {
        this.#claims.delete(line);
        this.modes.delete(line);
      }
      this.noteChange();
    };
    socket.on('end', release).on('error', release);
  }

  consumer(_chip, line) {
    return `0 ${hex(this.#consumerOf(Number(line)) ?? '')}`;
  }

  pull(_chip, line, direction) {
    this.pulls.set(Number(line), direction);
  }

  mode(chip, line, mode) {
    this.chips.set(Number(line), Number(chip));
    this.modes.set(Number(line), mode);
    this.drive(Number(line), { high: 1, low: 0 }[mode] ?? 'input');
  }

  get(_chip, line) {
    return `0 ${hex([this.#inputLevel(Number(line))])}`;
  }

  /** Hears each change that the program makes: a level, or `input`. */
  drive(line, level) {
    if (level !== 'input') this.levels.set(line, level);
  }

  #inputLevel(line) {
    return this.#inputs.get(line) ?? Number(this.pulls.get(line) === 'up');
  }

  #consumerOf(line) {
    return line === SPI_SELECT_LINE ? 'spi0 CS0' : this.#claims.get(line)?.consumer;
  }
}
