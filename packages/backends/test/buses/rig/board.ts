import { Emulator, TouchEmulator } from 'oledkit';

const EREMOTEIO = 121;

/** The GPIO lines of the test board, and the transport strings that match them. */
export const PINS = {
  dc: 25,
  reset: 24,
  strobe: 23,
  select: 22,
  touchReset: 17,
  touchInterrupt: 4,
};
const DATA_PINS = [5, 6, 12, 13, 16, 19, 20, 21];
const PARALLEL = `data=${DATA_PINS.join('+')},dc=25,cs=22,reset=24`;
export const WIRINGS = [
  ['ssd1309-128x64', 'i2c:1'],
  ['ssd1357-128x64', 'i2c:1,reset=24'],
  ['ssd1305-128x32', 'spi:0.0,dc=25,reset=24'],
  ['ssd1357-128x64', 'spi:0.0,dc=25'],
  ['ssd1320-320x132', 'spi:0.0+0.1,dc=25,reset=24'],
  ['ssd1315-64x48', `parallel:8080,${PARALLEL},wr=23`],
  ['ssd1315-64x48', `parallel:6800,${PARALLEL},enable=23`],
];

/** A panel and a touch screen on wires. It hears what the wires carry as lines of text. */
export class Board {
  levels = new Map();
  /** Lines that are claimed, with their mode. */
  modes = new Map();
  pulls = new Map();
  resets = 0;
  /** Each I2C message and SPI transfer to the panel. */
  transfers = [];
  /** Gives an errno to fail a transfer with. */
  fault = (_count) => 0;

  constructor(panel, { transport = '', address = 0x3c, strict = true } = {}) {
    this.emulator = new Emulator(panel, { strict });
    this.touch = new TouchEmulator({ width: 800, height: 480 });
    this.address = address;
    /** The level to which the strobe goes as the chip latches a byte. */
    this.latchLevel = transport.includes('6800') ? 0 : 1;
  }

  /** Returns an errno, or 0 and any bytes that were read. */
  answer(line) {
    const [kind, ...fields] = line.split(' ');
    const bytes = Uint8Array.from(Buffer.from(fields.pop(), 'hex'));
    return this[kind](...fields, bytes) ?? '0';
  }

  i2c(address, readLength, bytes) {
    if (Number(address) !== this.address) {
      try {
        return `0 ${Buffer.from(this.touch.transfer(Number(address), bytes, Number(readLength))).toString('hex')}`;
      } catch {
        return `${EREMOTEIO}`;
      }
    }
    if (bytes[0] & ~0x40)
      throw new Error(`A message starts with ${bytes[0]}, which is no control byte.`);
    return this.#carry({ chip: 0, dc: bytes[0] >> 6, bytes: bytes.subarray(1) }, {});
  }

  spi(select, mode, speed, bytes) {
    const write = { chip: Number(select), dc: this.levels.get(PINS.dc), bytes };
    return this.#carry(write, { mode: Number(mode), speed: Number(speed) });
  }

  pull(_chip, line, direction) {
    this.pulls.set(Number(line), direction);
  }

  mode(chip, line, mode) {
    this.chip = Number(chip);
    if (mode === 'free') this.modes.delete(Number(line));
    else this.modes.set(Number(line), mode);
    if (mode === 'high' || mode === 'low') this.#drive(Number(line), mode === 'high' ? 1 : 0);
    if (mode === 'input' && Number(line) === PINS.touchInterrupt) this.touch.setInterrupt('input');
  }

  set(_chip, mask, levels) {
    const lines = [...Array(32).keys()].filter((line) => (mask >> line) & 1);
    // One call's lines may change in any order, so the strobe goes first: the worst case.
    lines.sort((one, other) => Number(other === PINS.strobe) - Number(one === PINS.strobe));
    for (const line of lines) this.#drive(line, (levels >> line) & 1);
  }

  #drive(line, level) {
    const before = this.levels.get(line);
    this.levels.set(line, level);
    if (line === PINS.touchReset) this.touch.setReset(level);
    if (line === PINS.touchInterrupt) this.touch.setInterrupt(level);
    if (line === PINS.reset && level === 0) {
      this.resets++;
      this.emulator.reset();
    }
    const latches = line === PINS.strobe && level === this.latchLevel && before === 1 - level;
    if (!latches || this.levels.get(PINS.select) !== 0) return;
    const byte = DATA_PINS.reduce((sum, pin, bit) => sum | (this.levels.get(pin) << bit), 0);
    this.emulator.write([{ chip: 0, dc: this.levels.get(PINS.dc), bytes: Uint8Array.of(byte) }]);
  }

  #carry(write, clock) {
    const errno = this.fault(this.transfers.length);
    this.transfers.push({ length: write.bytes.length, ...clock });
    if (!errno) this.emulator.write([write]);
    return `${errno}`;
  }
}
