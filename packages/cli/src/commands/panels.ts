import { listPanels, type Panel } from '@oledkit/backends';
import { type Command, Option } from 'commander';
import { type Host, USUAL_COLUMNS } from '../host.js';
import { addExamples } from '../support/examples.js';
import { formatTable } from '../support/table.js';

/** Scripts read these fields, so they are listed here rather than taken from `Panel` whole. */
function recordOf(panel: Panel): object {
  const { name, description, partNumbers, width, height, levels, buses, maxSpiSpeed } = panel;
  return {
    name,
    controller: panel.controller.name,
    description,
    partNumbers,
    width,
    height,
    levels,
    color: panel.color ?? false,
    chips: panel.chips.length,
    buses,
    maxSpiSpeed,
    evidence: panel.evidence,
  };
}

function fullTable(panels: readonly Panel[]): string {
  const rowOf = (panel: Panel): string[] => {
    const { name, buses, partNumbers, description } = panel;
    return [name, levelsOf(panel), buses.join(' '), description, partNumbers.join(' ')];
  };
  return formatTable([['Name', 'Levels', 'Buses', 'Module', 'Also named'], ...panels.map(rowOf)]);
}

/** The parallel buses are left out, and what is still too long is cut off. */
function shortTable(panels: readonly Panel[], columns: number): string {
  const rowOf = (panel: Panel): string[] => {
    const { name, buses, partNumbers, description } = panel;
    const serial = buses.filter((bus: string): boolean => bus === 'i2c' || bus === 'spi');
    const module = partNumbers.length > 0 ? `${partNumbers[0]}: ${description}` : description;
    return [name, levelsOf(panel), (serial.length > 0 ? serial : buses).join(' '), module];
  };
  return formatTable([['Name', 'Levels', 'Buses', 'Module'], ...panels.map(rowOf)]).replace(
    /.+/g,
    (line: string): string => (line.length > columns ? `${line.slice(0, columns - 1)}…` : line),
  );
}

function levelsOf({ levels, color }: Panel): string {
  return color ? 'colour' : String(levels);
}

/** Adds `oledkit panels`. */
export function addPanels(program: Command, host: Host): void {
  const command = program
    .command('panels')
    .description('list the panels, by the names that --panel takes')
    .option('--wide', 'list every bus and part number, however long the lines get')
    .addOption(new Option('--json', 'print them as JSON, with more facts').conflicts('wide'))
    .action(({ json, wide }: { json?: boolean; wide?: boolean }): void => {
      const { stdout } = host;
      const panels = listPanels();
      if (json) stdout.write(`${JSON.stringify(panels.map(recordOf), null, 2)}\n`);
      else
        stdout.write(
          wide ? fullTable(panels) : shortTable(panels, stdout.columns || USUAL_COLUMNS),
        );
    });
  addExamples(command, [
    'oledkit panels | grep 128x64',
    'oledkit panels --wide | grep -i adafruit',
  ]);
}
