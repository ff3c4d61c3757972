import * as abi from '../abi.js';
import { errnoOf } from '../device-files.js';
import { allocate } from '../system/system.js';

/** A line's job: an output's level, a plain input, or an input that reports these edges. */
export type LineMode = 'low' | 'high' | 'input' | 'rising' | 'falling' | 'both';

/** The resistor that holds a line when nothing drives it. */
export type Bias = 'pull-up' | 'pull-down' | 'none';

export interface LineRequest {
  /** The option that named the line, for messages. */
  readonly name: string;
  /** Its number on the chip: the BCM number on a Raspberry Pi. */
  readonly line: number;
  readonly mode: LineMode;
  /** For an input. Default none. */
  readonly bias?: Bias;
}

const RISING: number = abi.GPIO_V2_LINE_FLAG_INPUT | abi.GPIO_V2_LINE_FLAG_EDGE_RISING;
const FALLING: number = abi.GPIO_V2_LINE_FLAG_INPUT | abi.GPIO_V2_LINE_FLAG_EDGE_FALLING;

const MODE_FLAGS: Readonly<Record<LineMode, number>> = {
  low: abi.GPIO_V2_LINE_FLAG_OUTPUT,
  high: abi.GPIO_V2_LINE_FLAG_OUTPUT,
  input: abi.GPIO_V2_LINE_FLAG_INPUT,
  rising: RISING,
  falling: FALLING,
  both: RISING | FALLING,
};

const BIAS_FLAGS: Readonly<Record<Bias, number>> = {
  'pull-up': abi.GPIO_V2_LINE_FLAG_BIAS_PULL_UP,
  'pull-down': abi.GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN,
  none: abi.GPIO_V2_LINE_FLAG_BIAS_DISABLED,
};

/**
 * Each output gets the pull resistor that matches its first level. Some kernels turn a released
 * line into an input, and a Pi's GPIO 9 to 27 are pulled down from boot, which would hold a panel
 * in reset once the program ends. The pull outlasts the request, so the level does too.
 */
function biasOf({ mode, bias = 'none' }: LineRequest): Bias {
  if (mode === 'high') return 'pull-up';
  return mode === 'low' ? 'pull-down' : bias;
}

/** Builds a gpio_v2_line_config: the first line's flags, and attributes for levels and the rest. */
function packConfig(lines: readonly LineRequest[], withBias: boolean): Buffer {
  const attribute = abi.GPIO_V2_LINE_CONFIG_ATTRIBUTE;
  const config = allocate(abi.GPIO_V2_LINE_CONFIG.sizeof);
  const flagsOf = (line: LineRequest): number =>
    MODE_FLAGS[line.mode] | (withBias ? BIAS_FLAGS[biasOf(line)] : 0);
  const maskOf = (isPicked: (line: LineRequest) => boolean): number =>
    lines.reduce((mask, line, index) => (isPicked(line) ? mask | (1 << index) : mask), 0);
  const [firstFlags, ...otherFlags] = new Set(lines.map(flagsOf));
  config.writeUInt32LE(firstFlags, abi.GPIO_V2_LINE_CONFIG.flags);
  const high = maskOf(({ mode }) => mode === 'high');
  // Without levels in the request, an output would start low and reset the panel.
  const attributes = [
    [abi.GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, high, high | maskOf(({ mode }) => mode === 'low')],
    ...otherFlags.map((flags) => [
      abi.GPIO_V2_LINE_ATTR_ID_FLAGS,
      flags,
      maskOf((line) => flagsOf(line) === flags),
    ]),
  ];
  config.writeUInt32LE(attributes.length, abi.GPIO_V2_LINE_CONFIG.num_attrs);
  for (const [index, [id, values, mask]] of attributes.entries()) {
    const start = abi.GPIO_V2_LINE_CONFIG.attrs + index * attribute.sizeof;
    config.writeUInt32LE(id, start + attribute['attr.id']);
    config.writeUInt32LE(values, start + attribute['attr.values']);
    config.writeUInt32LE(mask, start + attribute.mask);
  }
  return config;
}

/** Most drivers without pull resistors ignore a bias. One that refuses it is asked again without. */
export async function applyConfig(
  lines: readonly LineRequest[],
  apply: (config: Buffer) => Promise<void>,
): Promise<void> {
  try {
    await apply(packConfig(lines, true));
  } catch (error) {
    if (errnoOf(error) !== 'EINVAL' && errnoOf(error) !== 'ENOTSUP') throw error;
    await apply(packConfig(lines, false));
  }
}
