import type { Row } from './section.js';

/** A section's results. */
export interface Table {
  readonly name: string;
  readonly title: string;
  readonly rows: readonly Row[];
}

const WIDTH: number = 760;
const ROW_HEIGHT: number = 20;
const BARS_LEFT: number = 180;
const LONGEST_BAR: number = 430;

/** Bars on a linear scale that is each table's own, so that they show the ratios truly. */
function barOf(row: Row, slowest: number, y: number): string {
  const length = Math.max(1.5, (LONGEST_BAR * Number(row.µs)) / slowest);
  const color = String(row.library).startsWith('oledkit') ? '#3ddc84' : '#5b6673';
  const ratio = row.ratio === 1 ? '' : ` (${row.ratio}x)`;
  return [
    `<text x="${BARS_LEFT - 10}" y="${y}" text-anchor="end">${row.library}</text>`,
    `<rect x="${BARS_LEFT}" y="${y - 11}" width="${length.toFixed(1)}" height="13" fill="${color}"/>`,
    `<text x="${(BARS_LEFT + length + 8).toFixed(1)}" y="${y}">${row.µs} µs${ratio}</text>`,
  ].join('\n');
}

/** An SVG of the tables that compare libraries. Shorter bars are faster. */
export function chartOf(tables: readonly Table[]): string {
  const parts: string[] = [];
  let y = 0;
  for (const { title, rows } of tables.filter((table: Table) => 'library' in table.rows[0])) {
    y += ROW_HEIGHT * 1.6;
    parts.push(`<text x="16" y="${y}" font-weight="bold" fill="#fff">${title}</text>`);
    const slowest = Math.max(...rows.map((row: Row): number => Number(row.µs)));
    for (const row of rows) {
      y += ROW_HEIGHT;
      parts.push(barOf(row, slowest, y));
    }
  }
  const size = `width="${WIDTH}" height="${y + ROW_HEIGHT}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="13" fill="#d0d7de">
<title>The time that oledkit and its peers take for the same work</title>
<rect ${size} rx="8" fill="#0d1117"/>
${parts.join('\n')}
</svg>
`;
}
