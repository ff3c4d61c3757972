import { listPanels, type Panel } from '@oledkit/backends';
import type { Command } from 'commander';
import type { Host } from '../host.js';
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
    chips: panel.chips.length,
    buses,
    maxSpiSpeed,
    evidence: panel.evidence,
  };
}

function rowOf({ name, levels, buses, partNumbers, description }: Panel): string[] {
  return [name, String(levels), buses.join(' '), partNumbers[0] ?? '', description];
}

export function addPanels(program: Command, host: Host): void {
  const command = program
    .command('panels')
    .description('list the panels, by the names that --panel takes')
    .option('--json', 'print them as JSON, with more facts')
    .action(({ json }: { json?: boolean }): void => {
      const panels = listPanels();
      const heading = ['Name', 'Levels', 'Buses', 'Part number', 'Module'];
      host.stdout.write(
        json
          ? `${JSON.stringify(panels.map(recordOf), null, 2)}\n`
          : formatTable([heading, ...panels.map(rowOf)]),
      );
    });
  addExamples(command, ['oledkit panels | grep 128x64', 'oledkit panels --json']);
}
