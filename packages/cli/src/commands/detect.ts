import { type AddressFinding, detectPanels } from '@oledkit/backends';
import { OledError } from '@oledkit/core';
import { quote } from '@oledkit/core/internal';
import { type Command, Option } from 'commander';
import type { Host } from '../host.js';
import { addExamples } from '../support/examples.js';
import { usageError } from '../support/messages.js';

interface Verdict {
  readonly text: string;
  /** The likeliest first. */
  readonly panels?: readonly string[];
}

const VERDICTS: Readonly<Record<AddressFinding['chip'], Verdict>> = {
  nothing: { text: 'Nothing answers.' },
  busy: { text: 'Not asked, as it is held by' },
  'sh1106-family': {
    text: 'A chip of the SH1106 family answers: an SH1106, SH1107, CH1115 or CH1116.',
    panels: ['sh1106-128x64'],
  },
  'other-family': {
    text: 'Something answers, and is not of the SH1106 family. If it is a display, it is most often an SSD1306, SSD1309 or SSD1315.',
    panels: ['ssd1306-128x64'],
  },
  magnetometer: { text: 'Something answers as a QMC6310N magnetometer does, and was left alone.' },
  unknown: {
    text: 'Something answers, but whether it is of the SH1106 family cannot be told.',
    panels: ['ssd1306-128x64', 'sh1106-128x64'],
  },
};

const SIZE_ADVICE: string =
  'No chip knows the size of its glass. If yours is not 128x64, "oledkit panels" lists the others.';

/** Takes a number, a path or an I2C transport. A path's characters are safe in a shell. */
function parseBus(text: string | undefined): number | string {
  if (text === undefined) {
    throw usageError('Name the I2C bus, as in "oledkit detect 1". "oledkit doctor" lists them.');
  }
  const bus = /^(?:i2c:)?(\d+|\/[\w/.:@-]+)(?:,|$)/i.exec(text.trim())?.[1];
  if (bus !== undefined) return bus.startsWith('/') ? bus : Number(bus);
  throw usageError(
    `${quote(text)} is not an I2C bus, and chips can be detected only on I2C. ` +
      'Give a bus such as 1, i2c:1 or /dev/i2c-1.',
  );
}

function describe(
  bus: number | string,
  { address, chip, holder, problem }: AddressFinding,
): string {
  const { text, panels = [] } = VERDICTS[chip];
  const hex = `0x${address.toString(16)}`;
  const transport = `i2c:${bus}${address === 0x3c ? '' : `,address=${hex}`}`;
  const commands = panels.map(
    (panel: string, index: number): string =>
      `      ${index ? 'Or: ' : 'Try:'} oledkit test-pattern --panel ${panel} --transport ${transport}\n`,
  );
  return `${hex}  ${text}${holder ? ` ${holder}.` : ''}${problem ? ` ${problem}` : ''}\n${commands.join('')}`;
}

async function detect(host: Host, bus: number | string): Promise<void> {
  const findings = await detectPanels(bus);
  for (const finding of findings) host.stdout.write(describe(bus, finding));
  if (findings.some(({ chip }) => VERDICTS[chip].panels)) {
    host.stdout.write(`${SIZE_ADVICE}\n`);
  } else if (!findings.some(({ chip }) => chip === 'busy')) {
    throw new OledError(
      'NO_RESPONSE',
      'No panel was found. Check power, ground, SDA and SCL, that RES is high, and that the module ' +
        'is set for I2C. Behind a multiplexer, name the bus of its channel. A few modules have ' +
        'their data output unconnected, and never answer: for those, add ",ignoreNak=true" to the transport.',
    );
  }
}

export function addDetect(program: Command, host: Host): void {
  const command = program
    .command('detect')
    .summary('find a panel on an I2C bus, and say what to try')
    .description(
      'Ask addresses 0x3c and 0x3d, and no others, whether a chip is there and whether it is of ' +
        'the SH1106 family. This may leave a stray dot on the glass until the next picture. ' +
        'The exit code is 1 if no panel is found.',
    )
    .argument('[bus]', 'the I2C bus: a number such as 1, or a path')
    .addOption(
      new Option('-t, --transport <string>', 'take the bus from this, such as i2c:1').env(
        'OLEDKIT_TRANSPORT',
      ),
    )
    .action((bus: string | undefined, flags: { transport?: string }) =>
      detect(host, parseBus(bus ?? flags.transport)),
    );
  addExamples(command, ['oledkit detect 1', 'oledkit detect /dev/i2c-3']);
}
