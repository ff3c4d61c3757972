import { Emulator, TouchEmulator } from 'oledkit';
import { Gpio } from './gpio.js';

const EREMOTEIO = 121;

/** The GPIO lines of the test board, and the transport strings that match them. */
export const PINS = {
  dc: 25,
  reset: 24,
  strobe: 23,
  select: 22,
  secondSelect: 27,
  touchReset: 17,
  touchInterrupt: 4,
};
const DATA_PINS = [5, 6, 12, 13, 16, 19, 20, 21];
export const PARALLEL = `data=${DATA_PINS.join('+')},dc=25,cs=22,reset=24`;
export const WIRINGS = [
  ['ssd1309-128x64', 'i2c:1'],
  ['ssd1357-128x64', 'i2c:1,reset=24'],
  ['ssd1305-128x32', 'spi:0.0,dc=25,reset=24'],
  ['ssd1357-128x64', 'spi:0.0,dc=25'],
  ['ssd1322-256x64', 'spi:0.0,wires=3,reset=24'],
  ['ssd1320-320x132', 'spi:0.0+0.1,dc=25,reset=24'],
  ['ssd1315-64x48', `parallel:8080,${PARALLEL},wr=23`],
  ['ssd1315-64x48', `parallel:6800,${PARALLEL},enable=23`],
];

/** The writes that a transfer of 9-bit words carries. */
export function nineBitWrites(chip, bytes) {
  if (bytes.length % 9) throw new Error(`A transfer of ${bytes.length} bytes ends inside a word.`);
  const bits = [...bytes].map((byte) => byte.toString(2).padStart(8, '0')).join('');
  return bits.match(/(0.{8})+|(1.{8})+/g).map((words) => ({
    chip,
    dc: Number(words[0]),
    bytes: Uint8Array.from(words.match(/.{9}/g), (word) => Number.parseInt(word.slice(1), 2)),
  }));
}

/**
 * A panel and a touch screen on wires. It hears what the wires carry as lines of text. A `second`
 * panel shares D/C and RES, and is at 0x3d, on the second SPI chip select, and on `secondSelect`.
 */
export class Board extends Gpio {
  resets = 0;
  /** Each I2C message and SPI transfer to a panel. */
  transfers = [];
  /** Each state that a framebuffer was blanked to. */
  blanks = [];
  /** Gives an errno to fail a transfer with, or a promise of one or of 0, to make it slow. */
  fault = (_count, _write) => 0;
  /** The line on the touch screen's RST pin. */
  touchReset = PINS.touchReset;

  constructor(panel, { transport = '', address = 0x3c, strict = true, second } = {}) {
    super();
    this.emulator = new Emulator(panel, { strict });
    this.second = second && new Emulator(second, { strict });
    this.touch = new TouchEmulator({ width: 800, height: 480 });
    this.address = address;
    this.isThreeWire = transport.includes('wires=3');
    /** The level to which the strobe goes as the chip latches a byte. */
    this.latchLevel = transport.includes('6800') ? 0 : 1;
  }

  /** Returns an errno, or 0 and any bytes that were read. */
  answer(line, socket) {
    const [kind, ...fields] = line.split(' ');
    const bytes = Uint8Array.from(Buffer.from(fields.pop(), 'hex'));
    return this[kind](...fields, bytes, socket) ?? '0';
  }

  i2c(address, readLength, bytes) {
    const second = Number(address) === 0x3d && this.second;
    if (Number(address) !== this.address && !second) {
      try {
        return `0 ${Buffer.from(this.touch.transfer(Number(address), bytes, Number(readLength))).toString('hex')}`;
      } catch {
        return `${EREMOTEIO}`;
      }
    }
    if (bytes[0] & ~0x40)
      throw new Error(`A message starts with ${bytes[0]}, which is no control byte.`);
    const write = { chip: 0, dc: bytes[0] >> 6, bytes: bytes.subarray(1) };
    return this.#carry(write, {}, () => (second || this.emulator).write([write]));
  }

  spi(select, mode, speed, bytes) {
    const second = select === '1' && this.second;
    const chip = second ? 0 : Number(select);
    // D/C is read as the transfer ends, so that a change during a slow one does harm.
    const writes = () =>
      this.isThreeWire
        ? nineBitWrites(chip, bytes)
        : [{ chip, dc: this.levels.get(PINS.dc), bytes }];
    const clock = { mode: Number(mode), speed: Number(speed), select: Number(select) };
    return this.#carry({ bytes }, clock, () => (second || this.emulator).write(writes()));
  }

  blank(state) {
    this.blanks.push(Number(state));
  }

  set(_chip, mask, levels) {
    const lines = [...Array(32).keys()].filter((line) => (mask >> line) & 1);
    // One call's lines may change in any order, so the strobe goes first: the worst case.
    lines.sort((one, other) => Number(other === PINS.strobe) - Number(one === PINS.strobe));
    for (const line of lines) this.drive(line, (levels >> line) & 1);
  }

  drive(line, level) {
    const before = this.levels.get(line);
    super.drive(line, level);
    if (line === PINS.touchInterrupt) this.touch.setInterrupt(level);
    if (level === 'input') return;
    if (line === this.touchReset) this.touch.setReset(level);
    if (line === PINS.reset && level === 0) {
      this.resets++;
      this.emulator.reset();
      this.second?.reset();
    }
    if (line !== PINS.strobe || level !== this.latchLevel || before !== 1 - level) return;
    const byte = DATA_PINS.reduce((sum, pin, bit) => sum | (this.levels.get(pin) << bit), 0);
    const writes = [{ chip: 0, dc: this.levels.get(PINS.dc), bytes: Uint8Array.of(byte) }];
    if (this.levels.get(PINS.select) === 0) this.emulator.write(writes);
    if (this.levels.get(PINS.secondSelect) === 0) this.second.write(writes);
  }

  #carry(write, clock, deliver) {
    const fault = this.fault(this.transfers.length, write);
    this.transfers.push({ length: write.bytes.length, ...clock });
    const finish = (errno) => {
      if (!errno) deliver();
      return `${errno ?? 0}`;
    };
    return fault instanceof Promise ? fault.then(finish) : finish(fault);
  }
}
