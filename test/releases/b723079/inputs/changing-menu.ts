// Rows without keys come and go, and the cursor stays with its label.
import { item, menu, run } from 'oledkit/ui';
import { display, knob, press, until, untilLit } from './support.js';

let networks = ['Attic', 'Cellar', 'Garden'];
let described = networks;
const list = () => {
  described = networks;
  return menu(networks.map((name) => item.action(name, () => console.log('join', name))));
};
const screen = run(display, list, { inputs: [knob] });
async function scan(...found: string[]): Promise<void> {
  networks = found;
  screen.redraw();
  await until(() => described === found);
  await display.flush();
}
await untilLit();
press('next', 'select');
await scan('Annex', 'Attic', 'Barn', 'Cellar', 'Garden');
press('select');
await scan('Garden', 'Cellar');
press('select', 'next', 'select');
screen.stop();
await screen;
