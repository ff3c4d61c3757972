import { type Command, InvalidArgumentError } from 'commander';
import type { Host } from '../host.js';
import { addPanelOptions } from '../options/panel.js';
import { parseNumber } from '../options/parsers.js';
import { addTransportOptions } from '../output/live-display.js';
import type { ServeFlags } from '../serve/serve.js';
import { addExamples } from '../support/examples.js';

/** Reads "next=17,select=27". */
function parsePins(text: string): Record<string, number> {
  const pins = new Map<string, number>();
  for (const pair of text.split(',')) {
    const [, name, line] = /^\s*([A-Za-z][\w-]{0,31})\s*=\s*(\d+)\s*$/.exec(pair) ?? [];
    if (name === undefined || pins.has(name)) {
      throw new InvalidArgumentError('It must give each name once with its GPIO line: a=5,b=6.');
    }
    pins.set(name, Number(line));
  }
  return Object.fromEntries(pins);
}

export function addServe(program: Command, host: Host): void {
  const command = program
    .command('serve')
    .summary('show pages and notices that other programs send by HTTP or MQTT')
    .description(
      'Keep the panel open, and show the pages and notices that other programs send by HTTP or ' +
        'MQTT. A body is a view in JSON, plain text or a picture. Stopping it switches the glass off.',
    )
    .optionsGroup('HTTP:')
    .option('--listen <address>', 'host:port, the path of a socket, or none', '127.0.0.1:8306')
    .option('--token-file <file>', 'the token that senders need (or OLEDKIT_TOKEN)')
    .optionsGroup('MQTT:')
    .option('--mqtt <url>', 'the broker, such as mqtt://user@host:1883')
    .option('--mqtt-password-file <file>', 'its password (or OLEDKIT_MQTT_PASSWORD)')
    .option('--name <name>', "topics start with oledkit/NAME/ (default: the host's name)")
    .option('--discovery <topic>', "Home Assistant's prefix", 'homeassistant')
    .option('--no-discovery', 'do not announce the panel to Home Assistant')
    .optionsGroup('Pages, in seconds (0 is no limit):')
    .option('--duration <seconds>', 'how long a page shows at a turn', parseNumber, 5)
    .option('--lifetime <seconds>', 'how long a page lasts with no update', parseNumber, 0)
    .optionsGroup('Inputs:')
    .option('--buttons <lines>', 'GPIO lines by name, such as next=17,select=27', parsePins)
    .option('--knob <lines>', 'a rotary encoder, such as a=5,b=6,button=13', parsePins)
    .option('--gpio-chip <chip>', "the chip of those lines (default: the panel's)")
    .optionsGroup('Panel care (0 seconds is never):')
    .option('--dim-after <seconds>', 'with no input, notice or setting', parseNumber, 600)
    .option('--sleep-after <seconds>', 'likewise, but dark', parseNumber, 0)
    .option('--no-pixel-shift', 'do not move the picture by a pixel each minute')
    // Apart, so that no other command loads the service.
    .action(async (flags: ServeFlags) => (await import('../serve/serve.js')).serve(host, flags));
  addTransportOptions(command);
  addPanelOptions(command);
  addExamples(command, [
    'oledkit serve --panel ssd1306-128x64 --transport i2c:1',
    'oledkit serve -p ssd1306-128x64 -t preview --buttons next=17,select=27',
    'oledkit serve -p ssd1306-128x64 -t i2c:1 --mqtt mqtt://broker --name hall',
    "curl -d 'Backup done' localhost:8306/notices",
  ]);
}
