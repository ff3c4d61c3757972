import {
  DASHBOARD,
  type DashboardColors,
  openDashboard,
} from '../../packages/cli/src/bench/dashboard.js';
import { rounded } from '../../packages/cli/src/bench/time.js';
import { pythonContender } from '../peers/python.js';
import { awaitedContender, compare, race } from '../race.js';
import { type Effort, judge, type Row, type Section } from '../section.js';

const COLORS: DashboardColors = {
  text: '#ffd060',
  border: '#4080ff',
  bar: '#30c050',
  lines: '#ff8000',
  circle: '#ff40a0',
};
const MOST_TIMES_GRAY: number = 4;

export const colorDashboard: Section = {
  name: 'dashboard-color',
  title: 'Dashboard frame, 128x128 in colour',
  async run(effort: Effort): Promise<Row[]> {
    const ours = awaitedContender('oledkit', await openDashboard('ssd1351-128x128', COLORS));
    const job = { ...DASHBOARD, controller: 'ssd1351', colors: COLORS };
    // By default luma.oled packs only what changed, as we send only that.
    const wholeFrames = { ...job, options: { framebuffer: 'full_frame' } };
    const rivals = [
      { contender: pythonContender('luma.oled', 'dashboard', job), target: 50 },
      { contender: pythonContender('luma.oled, full_frame', 'dashboard', wholeFrames) },
    ];
    return compare(ours, rivals, effort);
  },
};

export const colorCost: Section = {
  name: 'dashboard-color-cost',
  title: 'The same frame on 128x128, in colour and in 16 grays, in µs',
  async run(effort: Effort): Promise<Row[]> {
    const rows: Row[] = [];
    for (const [drawn, colors] of [
      ['in CSS colours', COLORS],
      ['in white', undefined],
    ] as const) {
      const contenders = [
        awaitedContender('colour', await openDashboard('ssd1351-128x128', colors)),
        awaitedContender('gray', await openDashboard('ssd1327-128x128', colors)),
      ];
      const [color, gray] = await race(contenders, effort);
      const verdict = judge(`at most ${MOST_TIMES_GRAY}`, color / gray <= MOST_TIMES_GRAY);
      const times = { SSD1351: rounded(color), SSD1327: rounded(gray) };
      rows.push({ drawn, ...times, growth: rounded(color / gray), ...verdict });
    }
    return rows;
  },
};
