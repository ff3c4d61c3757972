// npm run bench -- [filter…] [--quick] [--case words] [--out folder]
//
// Runs the sections whose names hold any of the filters, or all. --quick shows that they work, but
// is too short to trust. --case narrows the service section, as in --case "run 30 mono". The results
// also go to bench.json and bench.svg in the folder.
import { mkdirSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { formatTable } from '../packages/cli/src/support/table.js';
import { chartOf, type Table } from './chart.js';
import { PYTHON } from './peers/python.js';
import type { Row, Section, Settings } from './section.js';
import { blends } from './sections/blends.js';
import { busCost, busPeers, busScrolling } from './sections/bus.js';
import { colorCost, colorDashboard } from './sections/color.js';
import {
  changingText,
  dashboard,
  grayDashboard,
  randomLines,
  repeatedText,
} from './sections/drawing.js';
import { encoders, photo } from './sections/encoding.js';
import { linuxLatency, linuxStart } from './sections/linux.js';
import { endurance, scaling, start } from './sections/process.js';
import { screen, screenMemory } from './sections/screens.js';
import { service } from './sections/service.js';
import { crispShapes, plainShapes, smoothShapes } from './sections/shapes.js';
import { textLayout } from './sections/text.js';
import { updates } from './sections/updates.js';

const SECTIONS: readonly Section[] = [
  service,
  dashboard,
  grayDashboard,
  colorDashboard,
  colorCost,
  randomLines,
  smoothShapes,
  crispShapes,
  plainShapes,
  blends,
  repeatedText,
  changingText,
  textLayout,
  photo,
  encoders,
  busCost,
  busPeers,
  busScrolling,
  linuxLatency,
  linuxStart,
  start,
  scaling,
  endurance,
  screen,
  screenMemory,
  updates,
];

function textOf({ title, rows }: Table): string {
  const heading = [...new Set(rows.flatMap(Object.keys))];
  const cellsOf = (row: Row): string[] => heading.map((key: string) => String(row[key] ?? ''));
  return `${title}\n${formatTable([heading, ...rows.map(cellsOf)])}`;
}

const { values, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: {
    quick: { type: 'boolean' },
    case: { type: 'string', default: '' },
    out: { type: 'string', default: 'out' },
  },
});
const settings: Settings = {
  ...(values.quick
    ? { rounds: 1, seconds: 0.02, minute: 4 }
    : { rounds: 6, seconds: 0.12, minute: 60 }),
  caseWords: values.case.split(' ').filter(Boolean),
};
const chosen = SECTIONS.filter(
  ({ name }: Section): boolean =>
    filters.length === 0 || filters.some((filter: string): boolean => name.includes(filter)),
);
if (chosen.length === 0) {
  const names = SECTIONS.map(({ name }: Section): string => name).join(', ');
  console.error(`No section matches. There are: ${names}.`);
  process.exit(2);
}

const machine = `${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.versions.node}`;
console.log(`${machine}\n`);
if (!PYTHON) console.log('luma.oled and Pillow are left out: apt install python3-luma.oled\n');
const tables: Table[] = [];
for (const { name, title, run } of chosen) {
  const began = performance.now();
  const table = { name, title, rows: await run(settings) };
  console.log(`${textOf(table)}(${name}: ${Math.round((performance.now() - began) / 1000)} s)\n`);
  tables.push(table);
}

const [json, chart] = ['bench.json', 'bench.svg'].map((file: string) => join(values.out, file));
mkdirSync(values.out, { recursive: true });
writeFileSync(json, `${JSON.stringify({ machine, settings, tables }, null, 2)}\n`);
writeFileSync(chart, chartOf(tables));
console.log(`Wrote ${json} and ${chart}.`);
