// The numbers and struct layouts of <linux/i2c-dev.h>, <linux/i2c.h>, <linux/spi/spidev.h>,
// <linux/gpio.h>, <linux/fb.h> and <linux/fcntl.h>, under the kernel's own names. A test compiles
// every export against those headers, for both word sizes. All values are little-endian.

/** The size of a pointer, in bytes. A 32-bit Node uses 4 on a 64-bit kernel too. */
export type WordSize = 4 | 8;

/** A struct's size and the offsets of the fields that we use, in bytes. */
export type Layout<Field extends string> = Readonly<Record<Field | 'sizeof', number>>;

export const I2C_SLAVE: number = 0x0703;
export const I2C_FUNCS: number = 0x0705;
export const I2C_RDWR: number = 0x0707;
export const I2C_SMBUS: number = 0x0720;
export const I2C_FUNC_I2C: number = 0x1;
export const I2C_FUNC_PROTOCOL_MANGLING: number = 0x4;
export const I2C_FUNC_SMBUS_WRITE_I2C_BLOCK: number = 0x08000000;
export const I2C_M_RD: number = 0x1;
export const I2C_M_IGNORE_NAK: number = 0x1000;
export const I2C_SMBUS_BYTE: number = 1;
export const I2C_SMBUS_I2C_BLOCK_DATA: number = 8;
export const I2C_SMBUS_BLOCK_MAX: number = 32;

export function i2cMsg(word: WordSize): Layout<'addr' | 'flags' | 'len' | 'buf'> {
  return { sizeof: 8 + word, addr: 0, flags: 2, len: 4, buf: 8 };
}

export function i2cRdwrIoctlData(word: WordSize): Layout<'msgs' | 'nmsgs'> {
  return { sizeof: 2 * word, msgs: 0, nmsgs: word };
}

export function i2cSmbusIoctlData(word: WordSize): Layout<'command' | 'size' | 'data'> {
  return { sizeof: 8 + word, command: 1, size: 4, data: 8 };
}

export const I2C_SMBUS_DATA: Layout<'block'> = { sizeof: 34, block: 0 };

export const SPI_IOC_WR_MODE: number = 0x40016b01;
/** `SPI_IOC_MESSAGE(1)`. */
export const SPI_IOC_MESSAGE_1: number = 0x40206b00;

export const SPI_IOC_TRANSFER: Layout<'tx_buf' | 'len' | 'speed_hz' | 'bits_per_word'> = {
  sizeof: 32,
  tx_buf: 0,
  len: 16,
  speed_hz: 20,
  bits_per_word: 26,
};

export const GPIO_GET_CHIPINFO_IOCTL: number = 0x8044b401;
export const GPIO_V2_GET_LINEINFO_IOCTL: number = 0xc100b405;
export const GPIO_V2_GET_LINE_IOCTL: number = 0xc250b407;
export const GPIO_V2_LINE_SET_CONFIG_IOCTL: number = 0xc110b40d;
export const GPIO_V2_LINE_GET_VALUES_IOCTL: number = 0xc010b40e;
export const GPIO_V2_LINE_SET_VALUES_IOCTL: number = 0xc010b40f;
export const GPIO_MAX_NAME_SIZE: number = 32;
export const GPIO_V2_LINE_FLAG_USED: number = 0x1;
export const GPIO_V2_LINE_FLAG_INPUT: number = 0x4;
export const GPIO_V2_LINE_FLAG_OUTPUT: number = 0x8;
export const GPIO_V2_LINE_FLAG_EDGE_RISING: number = 0x10;
export const GPIO_V2_LINE_FLAG_EDGE_FALLING: number = 0x20;
export const GPIO_V2_LINE_FLAG_BIAS_PULL_UP: number = 0x100;
export const GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN: number = 0x200;
export const GPIO_V2_LINE_FLAG_BIAS_DISABLED: number = 0x400;
export const GPIO_V2_LINE_ATTR_ID_FLAGS: number = 1;
export const GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES: number = 2;

export const GPIOCHIP_INFO: Layout<'name' | 'label' | 'lines'> = {
  sizeof: 68,
  name: 0,
  label: 32,
  lines: 64,
};

export const GPIO_V2_LINE_INFO: Layout<'consumer' | 'offset' | 'flags'> = {
  sizeof: 256,
  consumer: 32,
  offset: 64,
  flags: 72,
};

export const GPIO_V2_LINE_REQUEST: Layout<
  'offsets' | 'consumer' | 'config' | 'num_lines' | 'event_buffer_size' | 'fd'
> = {
  sizeof: 592,
  offsets: 0,
  consumer: 256,
  config: 288,
  num_lines: 560,
  event_buffer_size: 564,
  fd: 588,
};

export const GPIO_V2_LINE_CONFIG: Layout<'flags' | 'num_attrs' | 'attrs'> = {
  sizeof: 272,
  flags: 0,
  num_attrs: 8,
  attrs: 32,
};

export const GPIO_V2_LINE_CONFIG_ATTRIBUTE: Layout<'attr.id' | 'attr.values' | 'mask'> = {
  sizeof: 24,
  'attr.id': 0,
  'attr.values': 8,
  mask: 16,
};

export const GPIO_V2_LINE_VALUES: Layout<'bits' | 'mask'> = { sizeof: 16, bits: 0, mask: 8 };

export const GPIO_V2_LINE_EVENT_RISING_EDGE: number = 1;

export const GPIO_V2_LINE_EVENT: Layout<'timestamp_ns' | 'id' | 'offset'> = {
  sizeof: 48,
  timestamp_ns: 0,
  id: 8,
  offset: 12,
};

export const FBIOGET_VSCREENINFO: number = 0x4600;
export const FBIOGET_FSCREENINFO: number = 0x4602;
export const FBIOBLANK: number = 0x4611;
export const FB_BLANK_UNBLANK: number = 0;
export const FB_BLANK_POWERDOWN: number = 4;
export const FB_VISUAL_MONO01: number = 0;

export const FB_VAR_SCREENINFO: Layout<
  'xres' | 'yres' | 'xoffset' | 'yoffset' | 'bits_per_pixel' | 'red' | 'green' | 'blue'
> = {
  sizeof: 160,
  xres: 0,
  yres: 4,
  xoffset: 16,
  yoffset: 20,
  bits_per_pixel: 24,
  red: 32,
  green: 44,
  blue: 56,
};

export const FB_BITFIELD: Layout<'offset' | 'length'> = { sizeof: 12, offset: 0, length: 4 };

export function fbFixScreeninfo(word: WordSize): Layout<'id' | 'visual' | 'line_length'> {
  return { sizeof: 56 + 3 * word, id: 0, visual: 28 + word, line_length: 40 + word };
}

export const O_CLOEXEC: number = 0x80000;
export const F_OFD_GETLK: number = 36;
export const F_OFD_SETLK: number = 37;
export const F_WRLCK: number = 1;

/** As on ARM and every 64-bit processor. 32-bit x86 alone packs it closer. */
export const FLOCK64: Layout<'l_type' | 'l_start' | 'l_len'> = {
  sizeof: 32,
  l_type: 0,
  l_start: 8,
  l_len: 16,
};
