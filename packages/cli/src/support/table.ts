const NUMBER: RegExp = /^[\d,.]+( ?[a-zµ%]+)?$/i;

/** Lines up rows of cells under the first. A column that holds only numbers is set right. */
export function formatTable(rows: readonly (readonly string[])[]): string {
  const columns = rows[0].map((_: string, column: number): string[] => {
    const cells = rows.map((row: readonly string[]): string => row[column]);
    const width = Math.max(...cells.map((cell: string): number => cell.length));
    const numeric = cells.slice(1).every((cell: string): boolean => !cell || NUMBER.test(cell));
    return cells.map((cell: string): string =>
      numeric ? cell.padStart(width) : cell.padEnd(width),
    );
  });
  const lineAt = (_: unknown, row: number): string =>
    columns.map((cells: string[]): string => cells[row]).join('  ');
  return `${rows.map(lineAt).join('\n')}\n`.replace(/ +$/gm, '');
}
