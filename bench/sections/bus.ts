import {
  dither,
  getPanel,
  I2cTransport,
  openDisplay,
  SpiTransport,
  Surface,
  type Transport,
} from 'oledkit';
import { rounded } from '../../packages/cli/src/bench/time.js';
import { oledBusBytes } from '../peers/oled-i2c-bus.js';
import { askPython, base64Of } from '../peers/python.js';
import { awaitedContender, type Contender, race } from '../race.js';
import { SCENES, SCROLLING_SCENES, type Scene } from '../scenes.js';
import { type Effort, judge, type Row, type Section } from '../section.js';

type Cost = NonNullable<Transport['cost']>;

/** The frames that are counted, after a first that fills the panel. */
const FRAMES: number = 30;
/** An I2C message opens with an address byte and a control byte. */
const I2C_OVERHEAD: number = 2;

/** In microseconds: I2C at 400 kHz and SPI at 10 MHz. */
const COSTS: Readonly<Record<string, Cost>> = {
  I2C: new I2cTransport().cost,
  SPI: new SpiTransport({ dc: 25, speed: 10e6 }).cost,
};

function framesOf(scene: Scene, panel: string): Surface[] {
  const { width, height, levels } = getPanel(panel);
  return Array.from({ length: FRAMES + 1 }, (_: unknown, frame: number): Surface => {
    const surface = new Surface(width, height, { antialias: levels > 2 });
    scene.draw(surface, frame);
    return surface;
  });
}

/** Gives a function that flushes the next of the frames, round and round, to no bus. */
async function openPlayer(
  panel: string,
  cost: Cost,
  frames: readonly Surface[],
  autoScroll?: boolean,
): Promise<() => Promise<{ bytes: number; writes: number }>> {
  const display = await openDisplay({ panel, transport: { cost, write(): void {} }, autoScroll });
  let next = 0;
  return (): Promise<{ bytes: number; writes: number }> => {
    display.surface.pixels.set(frames[next++ % frames.length].pixels);
    return display.flush();
  };
}

/** The mean for a frame. */
async function trafficOf(
  panel: string,
  cost: Cost,
  frames: readonly Surface[],
  autoScroll?: boolean,
): Promise<{ bytes: number; writes: number }> {
  const flushNext = await openPlayer(panel, cost, frames, autoScroll);
  await flushNext();
  const mean = { bytes: 0, writes: 0 };
  for (let frame = 0; frame < FRAMES; frame++) {
    const { bytes, writes } = await flushNext();
    mean.bytes += bytes / FRAMES;
    mean.writes += writes / FRAMES;
  }
  return mean;
}

async function costRow(panel: string, scene: Scene, effort: Effort): Promise<Row> {
  const frames = framesOf(scene, panel);
  const row: Record<string, string | number> = { panel, scene: scene.name };
  for (const [bus, cost] of Object.entries(COSTS)) {
    const { bytes, writes } = await trafficOf(panel, cost, frames);
    const flush = awaitedContender(bus, await openPlayer(panel, cost, frames));
    const [flushTime] = await race([flush], { rounds: 1, seconds: effort.seconds / 4 });
    row[`${bus} bytes`] = Math.round(bytes);
    row[`${bus} bus µs`] = Math.round(bytes * cost.perByte + writes * cost.perWrite);
    row[`${bus} CPU µs`] = rounded(flushTime);
  }
  return row;
}

export const busCost: Section = {
  name: 'bus-cost',
  title: 'A frame on the bus: its bytes, its time there, and the whole flush on the processor',
  async run(effort: Effort): Promise<Row[]> {
    const rows: Row[] = [];
    for (const panel of ['ssd1309-128x64', 'ssd1320-320x132', 'ssd1357-128x64']) {
      for (const scene of SCENES) rows.push(await costRow(panel, scene, effort));
    }
    return rows;
  },
};

/** The most bytes a frame on I2C, for each of the scrolling scenes. */
const SCROLLING_TARGETS: Readonly<Record<string, readonly number[]>> = {
  'ssd1306-128x64': [160, 160],
  'ssd1327-128x128': [560, 110],
  'ssd1322-256x64': [1070, 170],
  'ssd1320-320x132': [],
};

async function scrollingRow(
  panel: string,
  scene: Scene,
  target: number | undefined,
  effort: Effort,
): Promise<Row> {
  const frames = framesOf(scene, panel);
  // To and fro, so that no frame jumps back to the first.
  const loop = [...frames, ...frames.slice(1, -1).reverse()];
  const [sizes, contenders]: [number[], Contender[]] = [[], []];
  for (const autoScroll of [false, true]) {
    const { bytes, writes } = await trafficOf(panel, COSTS.I2C, frames, autoScroll);
    sizes.push(Math.round(bytes + writes * I2C_OVERHEAD));
    const flush = await openPlayer(panel, COSTS.I2C, loop, autoScroll);
    contenders.push(awaitedContender(`autoScroll ${autoScroll}`, flush));
  }
  const times = await race(contenders, { rounds: 1, seconds: effort.seconds / 4 });
  return {
    panel,
    scene: scene.name,
    'bytes without': sizes[0],
    bytes: sizes[1],
    'CPU µs without': rounded(times[0]),
    'CPU µs': rounded(times[1]),
    ...(target === undefined ? {} : judge(`${target} bytes`, sizes[1] <= target)),
  };
}

export const busScrolling: Section = {
  name: 'bus-scrolling',
  title: 'A frame on I2C without and with autoScroll. The video shows the cost of a vain search',
  async run(effort: Effort): Promise<Row[]> {
    const rows: Row[] = [];
    const scenes = [...SCROLLING_SCENES, ...SCENES.filter(({ name }): boolean => name === 'video')];
    for (const [panel, targets] of Object.entries(SCROLLING_TARGETS)) {
      for (const [index, scene] of scenes.entries()) {
        rows.push(await scrollingRow(panel, scene, targets[index], effort));
      }
    }
    return rows;
  },
};

async function peerRow(panel: string, scene: Scene): Promise<Row> {
  const { width, height, levels, controller } = getPanel(panel);
  // Every library gets the same dithered pictures.
  const frames = framesOf(scene, panel).map(
    (frame: Surface): Surface => dither(frame, { levels, method: 'blue-noise' }),
  );
  const { bytes, writes } = await trafficOf(panel, COSTS.I2C, frames);
  const ours = Math.round(bytes + writes * I2C_OVERHEAD);
  const pictures = frames.map(({ pixels }: Surface): string => base64Of(pixels));
  const job = { controller: controller.name, width, height, frames: pictures };
  const totals = [askPython('bus-bytes', job), levels === 2 ? oledBusBytes(frames) : undefined];
  const [luma, oled] = totals.map((total?: number) => total && Math.round(total / FRAMES));
  const fewest = Math.min(luma ?? Infinity, oled ?? Infinity);
  const verdict = fewest === Infinity ? {} : judge('no more', ours <= fewest);
  const cells = { oledkit: ours, 'luma.oled': luma, 'oled-i2c-bus': oled };
  return { panel, scene: scene.name, ...cells, ...verdict };
}

export const busPeers: Section = {
  name: 'bus-peers',
  title: 'Bytes a frame on I2C, address and control bytes included',
  async run(): Promise<Row[]> {
    const rows: Row[] = [];
    // Neither peer drives the SSD1320 or the SSD1357. On the SSD1327, luma.oled sends changes only.
    for (const panel of ['ssd1309-128x64', 'ssd1327-128x128']) {
      for (const scene of [...SCENES, ...SCROLLING_SCENES]) rows.push(await peerRow(panel, scene));
    }
    return rows;
  },
};
